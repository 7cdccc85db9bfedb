import { expect, test } from '@playwright/test';
import { link, openSaved, printedPages, SAVED, savedFile, scan } from './consult-support';
import { expectAccessible } from './support';

test.use({ viewport: { width: 375, height: 800 }, deviceScaleFactor: 2 });

test('the presenting view has the figures, and no name, note or menu', async ({ page }) => {
  await openSaved(page);
  await link(page, 'お客さまに見せる').click();
  const offers = page.getByRole('list', { name: '1年の電気料金' }).getByRole('listitem');
  await expect(offers).toContainText([SAVED.current, `${SAVED.best}円29,634円 安い`]);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  expect((await page.content()) + decodeURI(page.url())).not.toMatch(/見本 太郎|在宅勤務/);
  await expectAccessible(page);
});

test('the proposal prints every item on two pages, and never the notes', async ({ page }) => {
  await openSaved(page);
  await link(page, '提案書').click();
  const [first = '', second = '', ...more] = await printedPages(page);
  expect(more).toEqual([]);
  for (const item of [
    '見本太郎様',
    '料金の基準日2026年6月1日',
    '1年で29,634円安くなります',
    `${'5,603'.repeat(6)}${'17,136'.repeat(6)}${SAVED.current}`,
    `${'4,400'.repeat(6)}${'13,400'.repeat(6)}${SAVED.best}`,
    // Twelve basic charges of 935.25, which the other plan does not have.
    '11,223.00−11,223.00',
    '解約金2,200円',
  ])
    expect(first).toContain(item);
  for (const item of ['毎月100円', '24か月の契約', '第三者の資料', 'Madeupforatest']) expect(second).toContain(item);
  expect(first + second).not.toContain('在宅勤務');
  await expectAccessible(page);
});

test('the fullest proposal stays on two pages in both languages, and its code opens the same totals', async ({
  page,
  request,
}) => {
  const file = savedFile();
  const [consultation] = file.consultations;
  Object.assign(consultation, {
    label: '長い名前の'.repeat(16),
    day: '2026-12-21',
    catalogues: { chugoku: await (await request.get('/catalogue/chugoku.json')).json() },
  });
  Object.assign(consultation.inputs, {
    prefecture: 'tottori',
    area: 'chugoku',
    contract: undefined,
    currentPlan: 'chugoku/energia/family-time-1',
    household: { allElectric: true, ev: true },
    source: 'bill',
    bill: { unit: 'kwh', kwh: '900', yen: '', bands: {} },
    riders: { 'energia/green': true, 'enetopia/discount-1': true },
    scenario: { ev: {}, solar: {}, battery: {}, usagePercent: 10 },
    chosen: ['chugoku/enetopia/service-3', 'chugoku/energia/smart', 'chugoku/eneos/a'],
  });
  await openSaved(page, file);
  await link(page, '提案書').click();
  const japanese = await printedPages(page);
  expect(japanese).toHaveLength(2);
  expect(japanese[0]).toMatch(/参考.*2019年9月30日までのもの.*推定を含みます/);

  await page.goto(page.url().replace('/consult', '/en/consult'));
  expect(await printedPages(page)).toHaveLength(2);
  const totals = await page
    .getByRole('table', { name: 'A year, with tax' })
    .getByText(/^¥[\d,]+$/)
    .allTextContents();
  expect(totals).toHaveLength(4);
  await page.goto(await scan(page.getByRole('img', { name: /^QR code/ })));
  await expect(page.getByRole('heading', { name: 'This is a shared comparison' })).toBeVisible();
  for (const total of totals) await expect(page.getByRole('main')).toContainText(total);
  await expect(page.getByRole('columnheader', { name: 'Original' })).toHaveCount(0);
});
