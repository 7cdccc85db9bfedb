'use client';

import {
  lazy,
  type ReactNode,
  Suspense,
  useCallback,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { monthNumberOf } from '@/lib/calendar/civil-date';
import { dateText, monthNameText } from '@/lib/text/dates';
import { defineMessages, render } from '@/lib/text/message';
import { signedYenText, yenText } from '@/lib/text/numbers';
import type { MonthlyChartProps } from '../charts/monthly-chart';
import { coloursOf } from '../charts/series';
import { useLanguage, useSay, useWords } from '../site/site-context';
import { Card } from '../ui/card';
import { Choice } from '../ui/choice';
import { Disclosure } from '../ui/disclosure';
import { SelectField } from '../ui/field';
import type { Analysis } from './analysis';
import { BillView } from './bill-view';
import { MonthlyTable } from './monthly-table';
import { monthOfPeriod, periodName } from './naming';
import { Legend, seriesName } from './offer-legend';

const MonthlyChart = lazy(() => import('../charts/monthly-chart'));

const messages = defineMessages('monthly', {
  title: { ja: '月ごとの料金', en: 'Cost by month' },
  span: { ja: '{from}〜{to}の使用量・単位は円', en: 'Use of {from} to {to}; in yen' },
  view: { ja: 'グラフの内容', en: 'What the chart shows' },
  cost: { ja: '料金', en: 'Cost' },
  difference: { ja: 'いまとの差', en: 'Against now' },
  differenceNote: {
    ja: '下向きの棒は、いまの契約より安い月です。',
    en: 'A bar that points down is a month cheaper than on your plan.',
  },
  picture: {
    ja: '月ごとの料金のグラフ。同じ内容を、下の表で見られます。',
    en: 'A chart of cost by month. The table below has the same figures.',
  },
  pick: { ja: '月を選ぶと、明細が開きます', en: 'Choose a month to open its bill' },
  table: { ja: '表で見る', en: 'Show as a table' },
  bill: { ja: '{month}の明細', en: 'Bill: {month}' },
  pricedAt: {
    ja: 'この月の使用量を、{date}時点の料金で計算した明細です。',
    en: "This is that month's use at the prices of {date}.",
  },
  plan: { ja: '明細のプラン', en: 'Plan to itemise' },
});

/** A new object each time that a bill is asked for, so that the same one can be brought into view again. */
export interface OpenBill {
  offerId?: string;
  period: number;
  /** Whether it was asked for from far enough away that the focus should follow. */
  takesFocus: boolean;
}

interface MonthlyProps {
  analysis: Analysis;
  open?: OpenBill;
  onOpen: (bill: OpenBill | undefined) => void;
}

function Chart({ analysis, onPick }: { analysis: Analysis; onPick: (period: number) => void }): ReactNode {
  const t = useWords(messages);
  const language = useLanguage();
  const [view, setView] = useState<'cost' | 'difference'>('cost');
  const { chosen, held, catalogue, comparison, monthsBy } = analysis;
  const canSubtract = held !== undefined && chosen.length > 1;
  const base = canSubtract && view === 'difference' ? held : undefined;
  const chart = useMemo((): MonthlyChartProps => {
    const colours = coloursOf(chosen);
    const shown = chosen
      .map((offer, index) => ({ offer, colour: colours[index] ?? '' }))
      .filter(({ offer }) => offer !== base);
    return {
      series: shown.map(({ offer, colour }) => ({ name: seriesName(offer, catalogue)[language], colour })),
      rows: comparison.periods.map((period, index) => ({
        tick: String(monthNumberOf(monthOfPeriod(period, monthsBy))),
        name: render(periodName(period, monthsBy), language),
        isEstimated: period.basis !== 'given',
        values: shown.map(({ offer }) => (offer.bills[index]?.total ?? 0) - (base?.bills[index]?.total ?? 0)),
      })),
      format: (yen) => (base ? signedYenText(yen) : yenText(yen))[language],
    };
  }, [chosen, base, catalogue, comparison, monthsBy, language]);
  // The chart is the slowest thing to draw, so the figures never wait for it.
  const drawn = useDeferredValue(chart);
  return (
    <>
      {canSubtract && (
        <Choice
          legend={t('view')}
          hideLegend
          value={view}
          options={(['cost', 'difference'] as const).map((value) => ({ value, label: t(value) }))}
          onChange={setView}
        />
      )}
      <Legend series={chart.series} hasEstimates={chart.rows.some((row) => row.isEstimated)} />
      <div role="img" aria-label={t('picture')} className="h-60 md:h-72 [&_*]:outline-none">
        <Suspense>
          <MonthlyChart {...drawn} onPick={onPick} />
        </Suspense>
      </div>
      {base && <p className="text-muted text-xs">{t('differenceNote')}</p>}
    </>
  );
}

function OpenedBill({ analysis, open, onOpen }: Required<MonthlyProps>): ReactNode {
  const t = useWords(messages);
  const say = useSay();
  const heading = useRef<HTMLHeadingElement>(null);
  const { comparison, catalogue, monthsBy, best } = analysis;
  const offer = comparison.offers.find(({ id }) => id === open.offerId) ?? best ?? comparison.offers[0];
  const bill = offer?.bills[open.period];
  useEffect(() => {
    if (open.takesFocus) heading.current?.focus();
  }, [open]);
  if (!offer || !bill) return null;
  const title = t('bill', { month: periodName(bill, monthsBy) });
  return (
    <section aria-label={title} className="space-y-3 rounded-md border border-line p-3 md:p-5">
      <h3 ref={heading} tabIndex={-1} className="scroll-mb-[70vh] font-bold text-lg outline-none">
        {title}
      </h3>
      <SelectField
        label={t('plan')}
        value={offer.id}
        onChange={(offerId) => onOpen({ ...open, offerId, takesFocus: false })}
      >
        {comparison.offers.map((each) => (
          <option key={each.id} value={each.id}>
            {say(seriesName(each, catalogue))}
          </option>
        ))}
      </SelectField>
      <BillView bill={bill} />
      {comparison.pricesAsOf !== 'billed' && (
        <p className="text-muted text-xs">{t('pricedAt', { date: dateText(comparison.pricesAsOf) })}</p>
      )}
    </section>
  );
}

/** The chosen offers month by month. Each month opens to its itemised bill. */
export function Monthly({ analysis, open, onOpen }: MonthlyProps): ReactNode {
  const t = useWords(messages);
  const say = useSay();
  const { comparison, monthsBy } = analysis;
  const { periods } = comparison;
  const offerId = open?.offerId;
  const pick = useCallback((period: number) => onOpen({ offerId, period, takesFocus: false }), [onOpen, offerId]);
  const [first, last] = [periods[0], periods.at(-1)];
  if (comparison.offers.length === 0 || !first || !last) return null;
  return (
    <Card
      title={t('title')}
      aside={
        <p className="text-muted text-xs">
          {t('span', { from: periodName(first, monthsBy), to: periodName(last, monthsBy) })}
        </p>
      }
    >
      <Chart analysis={analysis} onPick={pick} />
      <fieldset className="min-w-0">
        <legend className="mb-1 text-sm">{t('pick')}</legend>
        <div className="grid grid-cols-6 gap-1 md:grid-cols-12">
          {periods.map((period, index) => (
            <button
              key={period.from}
              type="button"
              aria-pressed={open?.period === index}
              onClick={() => (open?.period === index ? onOpen(undefined) : pick(index))}
              className="min-h-11 whitespace-nowrap rounded-md border border-line text-sm hover:border-edge aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:font-bold aria-pressed:text-white"
            >
              {say(monthNameText(monthNumberOf(monthOfPeriod(period, monthsBy))))}
            </button>
          ))}
        </div>
      </fieldset>
      {open && <OpenedBill analysis={analysis} open={open} onOpen={onOpen} />}
      <Disclosure summary={t('table')}>
        <MonthlyTable
          analysis={analysis}
          onPick={(offer, period) => onOpen({ offerId: offer.id, period, takesFocus: true })}
        />
      </Disclosure>
    </Card>
  );
}
