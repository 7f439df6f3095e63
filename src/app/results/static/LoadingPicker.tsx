import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import { useModel } from '../../store/document';
import { useView } from '../../store/view';
import { Select } from '../../ui/Select';
import { loadingChoices } from './choices';

/** Picks the load case, combination or side of the envelope that all the results follow. */
export function LoadingPicker(): ReactElement | null {
  const model = useModel();
  const options = useMemo(() => loadingChoices(model), [model]);
  const state = useView((view) => view.state);
  const last = useRef({ state, options });

  // The view holds an index, which must follow the loading when an edit adds or removes another.
  useEffect(() => {
    const before = last.current;
    last.current = { state, options };
    const moved = options.findIndex(({ value }) => value === before.options[state]?.value);
    const renamed = moved < 0 && options.length === before.options.length;
    const next = before.state !== state || renamed ? state : moved;
    const kept = options[next] ? next : 0;
    if (kept !== state && options.length + before.options.length > 0) useView.setState({ state: kept });
  }, [state, options]);

  if (options.length === 0) return null;
  return (
    <Select
      label="Loading"
      value={(options[state] ?? options[0]).value}
      options={options}
      onChange={(chosen) =>
        useView.setState({ state: options.findIndex(({ value }) => value === chosen), loadingPicked: true })
      }
    />
  );
}
