import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './app-page';

async function audit(page: Page, scene: string) {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect.soft(findings, scene).toEqual([]);
}

/** Audits the menu or dialog that has just been asked for, and closes it. */
async function auditOverlay(page: Page, scene: string) {
  const overlay = page.locator('[role="dialog"], [role="menu"]');
  await overlay.waitFor();
  await audit(page, scene);
  await page.keyboard.press('Escape');
  await overlay.waitFor({ state: 'detached' });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    test('the desktop has no serious finding', async ({ app, page }) => {
      await audit(page, 'modes');
      for (const name of ['Examples', 'Help and shortcuts', 'Share', 'Export']) {
        await app.button(name).click();
        await auditOverlay(page, name);
      }
      await app.openExample('Glass table');
      await app.solved();
      await page.getByRole('button', { name: /^Solver/ }).click();
      await audit(page, 'bending');
      await app.enter('Thickness', '2');
      await page.getByRole('button', { name: /^Warnings/ }).click();
      await auditOverlay(page, 'warnings');
    });

    test.describe('on a phone', () => {
      test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

      test('no pane has a serious finding', async ({ app, page }) => {
        for (const name of ['Model', 'Sketch', 'Results']) {
          await page.getByRole('tab', { name, exact: true }).tap();
          await audit(page, name);
        }
        await app.radio('Bending').tap();
        await app.solved();
        await audit(page, 'bending');
        await app.choose('More', 'Examples');
        await page.getByRole('dialog').waitFor();
        await auditOverlay(page, 'Examples');
      });
    });
  });
}
