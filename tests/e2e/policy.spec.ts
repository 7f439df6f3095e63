import { expect, test } from './app-page';

test.use({ reuseContext: false });

/** Runs in a timer, since the browser lifts the ban on evaluation while a debugger's own call is running. */
function tryEvaluation(): Promise<string> {
  return new Promise((resolve) => {
    setTimeout(() => {
      try {
        resolve(new Function('return "evaluated"')());
      } catch (error) {
        resolve((error as Error).name);
      }
    });
  });
}

test('the built page brings its own policy to a static host, and a header brings it to the worker', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.route('./', async (route) =>
    route.fulfill({ contentType: 'text/html', body: await (await route.fetch()).text() }),
  );
  await page.goto('./');
  await expect(page.getByRole('status', { name: 'Solver status' })).toHaveAttribute('data-status', 'solved');

  expect(await page.evaluate(tryEvaluation), 'The dev server has no policy, so this needs the built app.').toBe(
    'EvalError',
  );
  expect(await page.workers()[0].evaluate(tryEvaluation)).toBe('EvalError');

  const blocked = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
    return new Promise((resolve) => {
      document.addEventListener(
        'securitypolicyviolation',
        ({ blockedURI }) => blockedURI === 'inline' && resolve(true),
      );
    });
  });
  expect(blocked).toBe(true);
  await expect(page).not.toHaveTitle('ran');
});
