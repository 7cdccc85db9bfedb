import { expect, type Locator, type Page, test } from '@playwright/test';
import { BLANK_INPUTS } from '../browser/inputs/blank';
import { expectAccessible } from './support';

test.use({ viewport: { width: 375, height: 740 } });

const MONTHS = Array.from({ length: 12 }, (_, index) => `2026-${String(index + 1).padStart(2, '0')}`);

/** Twelve bills of 300 kWh in 中国, at the prices of December 2026. */
async function open(page: Page, title: string, inputs: object = {}, path = '/') {
  const stored = JSON.stringify({
    ...BLANK_INPUTS,
    area: 'chugoku',
    currentPlan: 'chugoku/energia/smart',
    source: 'months',
    months: { last: '2026-12', unit: 'kwh', kwh: Object.fromEntries(MONTHS.map((month) => [month, '300'])), bands: {} },
    ...inputs,
  });
  await page.clock.setFixedTime('2026-12-21T12:00+09:00');
  await page.addInitScript((text) => {
    if (!localStorage.getItem('denki-kurabe:inputs')) localStorage.setItem('denki-kurabe:inputs', text);
  }, stored);
  await page.goto(path);
  const heading = page.getByRole('heading', { name: title, level: 2, exact: true });
  await heading.click();
  return page.getByRole('group').filter({ has: heading });
}

async function figures(row: Locator) {
  const cells = await row.getByRole('cell').allInnerTexts();
  return cells.map((text) =>
    Number(
      text
        .split('\n')[0]
        ?.replace('−', '-')
        .replace(/[^\d.-]/g, ''),
    ),
  );
}
const rowOf = (table: Locator, name: string | RegExp) =>
  table.getByRole('row').filter({ has: table.page().getByRole('rowheader', { name, exact: true }) });

test('splits the difference between any two offers, and finds where it turns', async ({ page }) => {
  const panel = await open(page, '差がつく理由');
  await panel.getByLabel('② 比べるプラン').selectOption('chugoku/energia/night-holiday');
  await panel.getByText('段階・時間帯ごとの内訳を見る').click();
  const table = panel.getByRole('table', { name: '年間の料金の内訳' });
  // スマート: 893.61 a month, 105 kWh at 32.58 and 180 at 40.00. ナイトホリデー has no fixed charge.
  await expect.poll(() => figures(rowOf(table, '基本料金・最低料金'))).toEqual([10_723.32, 0, -10_723.32]);
  expect((await figures(rowOf(table, '電力量料金')))[0]).toBe(127_450.8);
  await expect(rowOf(table, 'ナイトタイム')).toContainText('なし');
  const [, , difference = 0] = await figures(rowOf(table, '合計'));
  await expect(panel.getByText(/^②.*より1年で/)).toContainText(`${Math.abs(difference).toLocaleString('en')}円`);

  await panel.getByRole('radio', { name: '夜間の割合' }).check();
  await expect(panel.getByText(/約\d+%を(超えると、②|下回ると、①)のほうが安くなります/)).toBeVisible();
  await expect(panel.getByText('この値は推定を含みます')).toBeVisible();
  await panel.getByText('表で見る').click();
  await expect(panel.getByRole('rowheader', { name: /いま/ })).toBeVisible();
  await page.setViewportSize({ width: 320, height: 640 });
  await expectAccessible(page);

  await panel.getByLabel('② 比べるプラン').selectOption('current');
  await expect(panel.getByLabel('① もとにするプラン')).toHaveValue('chugoku/energia/night-holiday');
  expect((await figures(rowOf(table, '合計')))[2]).toBe(-difference);
});

test('reprices in sight of a held slider, and the page follows when it is let go', async ({ page }) => {
  const panel = await open(page, 'もしも、使い方が変わったら');
  const slider = panel.getByRole('slider', { name: '使用量の増減' });
  const held = rowOf(panel.getByRole('table', { name: '年間の電気代（円）と順位' }), /いまの契約/);
  await slider.evaluate((element) => element.scrollIntoView());
  const [before = 0] = await figures(held);

  const box = await slider.boundingBox();
  await slider.hover({ position: { x: (box?.width ?? 0) - 2, y: 20 } });
  await page.mouse.down();
  await expect(slider).toHaveAttribute('aria-valuetext', '+100%');
  const [, after = 0] = await figures(held);
  // 3,600 kWh more at 42.12, with a fuel adjustment and a levy that are within ten yen of each other.
  expect(Math.abs((after - before) / 3600 - 42.12)).toBeLessThan(10);
  const result = panel.getByRole('status', { name: '条件を変えた結果' });
  await expect(result).toContainText(`${after.toLocaleString('en')}円`);
  await expect(result).toBeInViewport({ ratio: 1 });
  await expect(slider).toBeInViewport();

  await page.mouse.up();
  const ranking = page.getByRole('list', { name: '安い順のランキング' });
  await expect(ranking).toContainText(`${after.toLocaleString('en')}円`);
  await slider.press('ArrowLeft');
  await expect(ranking).not.toContainText(`${after.toLocaleString('en')}円`);
  await panel.getByRole('button', { name: '条件をすべて元に戻す' }).click();
  await expect(slider).toHaveValue('0');
  expect(await figures(held)).toEqual([before, before]);
});

test('adds equipment, with its assumptions open to change and export income apart', async ({ page }) => {
  const panel = await open(page, 'もしも、使い方が変わったら');
  await expect(panel.getByText('設備の購入費や工事費')).toBeVisible();
  await panel.getByRole('button', { name: 'すべてのプランを見る' }).click();
  const opened = rowOf(panel.getByRole('table'), /電化Style/);
  await expect(opened).toHaveCount(0);
  await panel.getByRole('checkbox', { name: 'エコキュート' }).check();
  await expect(opened.first()).toContainText('対象外');

  await panel.getByRole('checkbox', { name: '太陽光発電' }).check();
  await panel.getByLabel('パネルの容量').fill('５');
  await panel.getByLabel('売電単価').fill('10');
  const output = panel.getByText(/太陽光は年間5,[45]\d\dkWh/);
  const exported = Number(/うち([\d,]+)kWh/.exec(await output.innerText())?.[1]?.replace(',', ''));
  await expect(panel.getByText(`売電収入は年間${(10 * exported).toLocaleString('en')}円です`)).toBeVisible();

  await panel.getByLabel('パネルの容量').fill('500');
  await expect(panel.getByRole('alert')).toContainText('0〜20の数値を入力してください。 いまは5で計算しています。');
  await expect(output).toBeVisible();
  await panel.getByText('月ごとの変化を表で見る').click();
  await page.setViewportSize({ width: 320, height: 640 });
  await expectAccessible(page);
});

test('asks when a fixed term began, and counts its exit fee', async ({ page }) => {
  const panel = await open(page, '切り替えの時期と手順', { currentPlan: 'chugoku/eneos/a' });
  await panel.getByLabel('切り替え先').selectOption('chugoku/energia/smart');
  const years = panel.getByRole('table', { name: /2027年1月からの電気代の合計/ });
  const [, withoutFee = 0] = await figures(rowOf(years, '1年'));

  await panel.getByRole('checkbox', { name: '「にねんとく²割」を契約している' }).check();
  await expect(panel.getByText('契約期間がまるごと残っているものとして')).toBeVisible();
  await expect(panel.getByText('解約金1,100円がかかります')).toBeVisible();
  expect((await figures(rowOf(years, '1年')))[1]).toBe(withoutFee + 1100);
  expect((await figures(rowOf(years, '5年')))[1]).toBe(5 * withoutFee + 1100);
  await page.setViewportSize({ width: 320, height: 640 });
  await expectAccessible(page);

  // Two years from January 2025 end as the outlook opens.
  await panel.getByLabel('年', { exact: true }).selectOption('2025');
  await panel.getByLabel('月', { exact: true }).selectOption('01');
  await expect(panel.getByText('解約金1,100円がかかります')).toHaveCount(0);
  expect((await figures(rowOf(years, '1年')))[1]).toBe(withoutFee);

  // 3,600 kWh at 0.427 kg, and at 3 yen.
  await expect(panel.getByText('年間10,800円の上乗せで、CO2排出量が1,537kg')).toContainText('1kgあたり7.0円');
  await expect(panel.getByRole('link', { name: /中国電力のサイトを開く/ })).toHaveAttribute('href', /energia\.co\.jp/);
});

test('does not advise on prices that are only for reference', async ({ page }) => {
  const panel = await open(page, '切り替えの時期と手順', {
    currentPlan: 'chugoku/enetopia/service-2',
    currentRiders: { 'enetopia/discount-1': { since: '2019-06' } },
  });
  await expect(panel.getByText('どちらが得かは言い切れません')).toBeVisible();
  await expect(panel.getByText('解約金5,400円がかかります')).toBeVisible();
  await panel.getByRole('checkbox', { name: /割引プラン\(2\)/ }).check();
  await expect(panel.getByRole('checkbox', { name: /割引プラン\(1\)/ })).not.toBeChecked();
  await expect(panel.getByText('解約金10,800円がかかります')).toBeVisible();
});

test('gives all three panels in English, on a wide screen', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const why = await open(page, 'Why they differ', { scenario: { shiftPercent: 20, battery: {} } }, '/en');
  await expect(why.getByText(/^The main reason is/)).toBeVisible();
  await expect(why.getByText('These figures include your what-ifs.')).toBeVisible();
  await page.getByRole('heading', { name: 'What if', exact: true }).click();
  await expect(page.getByRole('slider', { name: 'Move use to cheap hours' })).toHaveValue('20');
  await expect(page.getByLabel('Capacity')).toHaveValue('7');
  await page.getByRole('heading', { name: 'When and how to switch' }).click();
  await expect(page.getByRole('rowheader', { name: '5 years' })).toBeVisible();
  await expect(page.getByText('The supply point number')).toBeVisible();
  await expectAccessible(page);
});
