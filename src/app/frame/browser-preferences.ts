import { UNIT_SYSTEMS } from '../../model/units';
import { attempt } from '../files/saved-plates';
import { CSV_STYLES, type CsvStyle, type Preferences, usePreferences } from '../store/preferences';
import { useView } from '../store/view';

const storageKey = (name: keyof Preferences): string => `platelab.${name}`;

// Storage throws where the browser's settings forbid it, and the choice then lasts only for the visit.
function recall<Choice extends string>(name: keyof Preferences, choices: Choice[]): Choice | undefined {
  return choices.find((choice) => choice === attempt(() => localStorage.getItem(storageKey(name))));
}

/** A spreadsheet whose language has a decimal comma expects semicolons between cells. */
function localCsvStyle(): CsvStyle {
  return (1.5).toLocaleString().includes(',') ? 'decimal-comma' : 'comma';
}

/** In the POSIX locale a browser gives its language as "C", on which uPlot throws as it loads. */
function mendLanguage(): void {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    Object.defineProperty(navigator, 'language', { value: 'en' });
  }
}

/** Starts from the choices of the last visit, or else from the system's, and keeps later ones. */
export function followBrowserPreferences(): void {
  mendLanguage();
  const systemTheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  usePreferences.setState({
    theme: recall('theme', ['light', 'dark']) ?? systemTheme,
    units: recall('units', Object.keys(UNIT_SYSTEMS) as Preferences['units'][]) ?? 'mm',
    csv: recall('csv', Object.keys(CSV_STYLES) as CsvStyle[]) ?? localCsvStyle(),
  });
  useView.setState({ playing: !matchMedia('(prefers-reduced-motion: reduce)').matches });

  document.documentElement.dataset.theme = usePreferences.getState().theme;
  usePreferences.subscribe((now, before) => {
    document.documentElement.dataset.theme = now.theme;
    for (const name of Object.keys(now) as (keyof Preferences)[]) {
      if (now[name] !== before[name]) attempt(() => localStorage.setItem(storageKey(name), now[name]));
    }
  });
}
