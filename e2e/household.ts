import { readdirSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { sharedUsage } from '../test-support/shared-files';

/** Noon in Japan on this day is still the day before in New York, where the browser is. */
export const TODAY = '2026-11-30';

export async function openHome(page: Page, prefecture?: string) {
  await page.clock.setFixedTime(new Date(`${TODAY}T12:00:00+09:00`));
  await page.goto('/');
  if (prefecture) await page.getByLabel('都道府県').selectOption({ label: prefecture });
}

export function realYear(home: '140' | '162') {
  const folder = sharedUsage(`real/camsl/${home}`);
  return readdirSync(folder)
    .filter((name) => name.includes('2018'))
    .map((name) => `${folder}/${name}`);
}

export const source = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const results = (page: Page) => page.getByRole('region', { name: '比較の結果' });
export const verdict = (page: Page) => results(page).getByRole('heading', { level: 2 }).first();
export const offerRows = (page: Page) =>
  page.getByRole('region', { name: '安い順のランキング' }).locator('li > details > summary');
export const yen = (amount: number) => `${amount.toLocaleString('en')}円`;
