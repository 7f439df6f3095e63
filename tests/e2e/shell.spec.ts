import { expect, test } from './app-page';

test('a surface makes the plate a stiffer shell, which is solved for bending only', async ({ app, page }) => {
  const largest = async () => {
    await app.solved();
    return Number((await app.results.innerText()).match(/Largest deflection\s+([\d.]+)/)[1]);
  };
  await page.getByRole('button', { name: /^Solver/ }).click();
  await app.enter('Tolerance', '10');
  await app.radio('Bending').click();
  const flat = await largest();

  await page.getByRole('button', { name: /^Surface/ }).click();
  await app.radio('Dome').click();
  await expect(app.field('Rise')).toHaveValue('50');
  await expect(app.radio('Modes')).toBeDisabled();
  await expect(app.radio('Modes')).toHaveAttribute('title', /bending only/);
  await expect.poll(largest).toBeLessThan(flat / 2);

  await app.radio('Flat').click();
  await expect(app.radio('Modes')).toBeEnabled();
  await expect.poll(largest).toBe(flat);
});
