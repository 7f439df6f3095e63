/** Starts the system's own Firefox and WebKit under WebDriver, each with an empty profile and a display of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Builder, type WebDriver } from 'selenium-webdriver';
import { findFreePort } from 'selenium-webdriver/net/portprober';
import { DriverService } from 'selenium-webdriver/remote';
import { onPath } from '../../scripts/browser.mjs';

const INSTALL = {
  firefox: 'On Debian, run: sudo apt install firefox-esr',
  geckodriver: 'Take it from conda-forge or from https://github.com/mozilla/geckodriver/releases',
  WebKitWebDriver: 'It needs Linux. On Debian, run: sudo apt install webkit2gtk-driver',
  Xvfb: 'On Debian, run: sudo apt install xvfb',
};

function find(program: keyof typeof INSTALL): string {
  const [path] = onPath([program, `${program}-esr`, `${program}.exe`]);
  if (!path) throw new Error(`${program} is not on PATH, so this browser was not tested. ${INSTALL[program]}`);
  return path;
}

/** The app is on 127.0.0.1, so Firefox needs no other host, nor a way to look one up. */
const NO_BACKGROUND_NETWORK = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

/** WebKit's test browser makes no requests of its own. */
export const BROWSERS = {
  Firefox: () => ({
    capabilities: {
      browserName: 'firefox',
      'moz:firefoxOptions': { binary: find('firefox'), prefs: NO_BACKGROUND_NETWORK },
    },
    driver: find('geckodriver'),
  }),
  WebKit: () => ({ capabilities: { browserName: 'MiniBrowser' }, driver: find('WebKitWebDriver') }),
};

/** `onEnd` is given a step that undoes each thing started. They are to run in reverse, also if the start fails. */
export async function startBrowser(
  name: keyof typeof BROWSERS,
  onEnd: (step: () => unknown) => void,
): Promise<WebDriver> {
  const { driver, capabilities } = BROWSERS[name]();
  const env = { ...process.env };
  if (process.platform === 'linux') {
    const display = spawn(find('Xvfb'), '-displayfd 1 -nolisten tcp -screen 0 1600x1100x24'.split(' '));
    onEnd(() => display.kill());
    const [number] = await once(display.stdout, 'data');
    Object.assign(env, { DISPLAY: `:${Number(number)}`, GDK_BACKEND: 'x11' });
  }
  const port = await findFreePort();
  const service = new DriverService(driver, { port, args: [`--port=${port}`], hostname: '127.0.0.1', env });
  onEnd(() => service.kill());
  const browser = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .withCapabilities(capabilities)
    .build();
  onEnd(() => browser.quit());
  await browser.manage().window().setRect({ width: 1440, height: 1000 });
  return browser;
}
