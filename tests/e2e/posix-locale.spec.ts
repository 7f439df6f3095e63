import { expect, test } from '@playwright/test';
import { AppPage } from './app-page';

test('charts load in a browser that gives its language as "C"', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(Navigator.prototype, 'language', { get: () => 'C' }));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./');
  await new AppPage(page).choose('Kind of model', '(New )?[Bb]eam');
  await expect(page.getByRole('region', { name: 'Diagrams' }).locator('canvas').first()).toBeVisible();
});
