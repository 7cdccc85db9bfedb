import { mainReason } from '@/lib/advice/difference';
import type { Offer, Range, Verdict } from '@/lib/compare/result';
import { defineMessages, joinTexts, type Message, type Text, type Translations } from '@/lib/text/message';
import { yenText } from '@/lib/text/numbers';
import type { Analysis } from './analysis';
import { hasScenario } from './chosen-offers';
import { offerInWords, rangeText, riderNames } from './naming';

const messages = defineMessages('verdict', {
  switch: {
    ja: '{best}に変えると、1年で{amount}安く{estimated, select, yes {なる見込みです} other {なります}}。',
    en: 'Switching to {best} {estimated, select, yes {should save} other {saves}} {amount} a year.',
  },
  addRiders: {
    ja: 'いまのプランに{riders}を付けると、1年で{amount}安く{estimated, select, yes {なる見込みです} other {なります}}。',
    en: 'Adding {riders} to your plan {estimated, select, yes {should save} other {saves}} {amount} a year.',
  },
  stay: {
    ja: 'いまの「{name}」が、比べた中でいちばん安いプランです。',
    en: 'Your plan, {name}, is the cheapest of those compared.',
  },
  stayAlone: {
    ja: '料金を確認できたのは、いまの「{name}」だけです。1年で{amount}です。',
    en: 'Only your plan, {name}, has prices that we can confirm. It comes to {amount} a year.',
  },
  cheapest: { ja: 'いちばん安いのは{best}で、1年で{amount}です。', en: 'The cheapest is {best}, at {amount} a year.' },
  cheapestSound: {
    ja: '料金を確認できた中では{best}がいちばん安く、1年で{amount}です。',
    en: 'Of the plans whose prices we can confirm, the cheapest is {best}, at {amount} a year.',
  },
  none: {
    ja: 'この条件では、いちばん安いといえるプランがありません。',
    en: 'On these terms, no plan can be called the cheapest.',
  },
  about: { ja: '約{amount}', en: 'about {amount}' },
  noneBecause: {
    ja: '料金を確認できるプランが残っていません。下の一覧で理由をご覧になり、料金の時点やご契約の大きさを見直してください。',
    en: 'No plan is left whose prices we can confirm. See the reasons below, and check the price date and your contract size.',
  },
  runnerUp: {
    ja: '次に安い{next}とは、1年で{amount}の差です。',
    en: 'The next cheapest, {next}, costs {amount} more a year.',
  },
  savingRange: {
    ja: '使用量に推定を含むため、差額はおおむね{range}の幅で考えてください。',
    en: 'Part of your use is estimated, so the saving is likely to be {range}.',
  },
  savingMayVanish: {
    ja: '使用量に推定を含むため、差額は最大{high, number}円ほどで、逆に{low, number}円ほど高くなることもありえます。',
    en: 'Part of your use is estimated: the saving could be up to ¥{high, number}, or the plan could cost ¥{low, number} more.',
  },
  totalRange: {
    ja: '使用量に推定を含むため、1年の料金はおおむね{range}の幅で考えてください。',
    en: 'Part of your use is estimated, so the year is likely to cost {range}.',
  },
  heldDoubtful: {
    ja: 'いまのプランとの差額は、正確には出せません。{reason}',
    en: 'We cannot say exactly how it compares with your plan. {reason}',
  },
  open: {
    ja: '推定の幅の中では、{rival}のほうが安くなることもあります（1年で最大{by, number}円）。{settledBy, select, hours {30分ごとの使用量のファイルがあれば} other {ほかの月の使用量も入力すると}}、はっきりします。',
    en: 'Within the range of the estimate, {rival} could be cheaper, by up to ¥{by, number} a year. {settledBy, select, hours {A file of half-hour readings} other {The use of more months}} would settle it.',
  },
  fuel: {
    ja: '{outlook}は、{rival}のほうが1年で{by, number}円安くなります。',
    en: '{outlook}, {rival} would be ¥{by, number} a year cheaper.',
  },
  fuelRises: { ja: '燃料価格が{percent}%上がった場合', en: 'If fuel prices rose {percent}%' },
  fuelFalls: { ja: '燃料価格が{percent}%下がった場合', en: 'If fuel prices fell {percent}%' },
  fuelAverage: {
    ja: '燃料価格が過去12か月の平均に戻った場合',
    en: 'If fuel prices returned to their twelve-month mean',
  },
  fuelLatest: { ja: '燃料価格が直近のままの場合', en: 'If fuel prices stayed as they are' },
  yourPlan: { ja: 'いまのプラン', en: 'your present plan' },
  whatIf: { ja: '「もしも」の条件を入れた結果です。', en: 'This result includes your what-ifs.' },
});

/** What the verdict itself must say; every other notice waits under the assumptions. */
const GRAVE = /^(compare\.|bill\.contractAssumed$)/;
const OF_BEST = /^(compare\.term|bill\.(own|campaignEntered)$)/;
const OF_INPUT = /^assumed\.(sample|summary|planGone|inverted)/;

export interface VerdictWords {
  /** The answer, in one sentence. */
  headline: Message;
  /** The part of the headline to stress. */
  amount?: Translations;
  /** Why, and how sure. */
  details: (Message | Text)[];
  /** What the household must know before acting on it. */
  cautions: (Message | Text)[];
}

/** A range of a few yen, from a missing reading or two, is not worth a sentence. */
export const isWide = (range: Range | undefined): range is Range =>
  range !== undefined && range.high - range.low >= 100;

function amountText(yen: number, isEstimated: boolean): Translations {
  if (!isEstimated) return yenText(yen);
  return joinTexts([messages('about', { amount: yenText(yen < 1000 ? yen : Math.round(yen / 100) * 100) })]);
}

function rangeDetail({ savingRange, range }: Offer, ofSaving: boolean): Message[] {
  if (!ofSaving) return isWide(range) ? [messages('totalRange', { range: rangeText(range) })] : [];
  if (!isWide(savingRange)) return [];
  if (savingRange.low >= 0) return [messages('savingRange', { range: rangeText(savingRange) })];
  return [
    messages('savingMayVanish', {
      high: Math.ceil(savingRange.high / 100) * 100,
      low: Math.ceil(-savingRange.low / 100) * 100,
    }),
  ];
}

function answerOf({ best, held, comparison, catalogue }: Analysis): Omit<VerdictWords, 'cautions'> {
  if (!best) return { headline: messages('none'), details: [messages('noneBecause')] };
  const isEstimated = isWide(best.range);
  const total = amountText(best.total, isEstimated);
  if (best.held) {
    const next = comparison.offers.find((offer) => offer.standing === 'current' && offer.plan !== best.plan);
    if (!next)
      return {
        headline: messages('stayAlone', { name: best.name, amount: total }),
        amount: total,
        details: rangeDetail(best, false),
      };
    const gap = amountText(-(next.saving ?? 0), isEstimated);
    return {
      headline: messages('stay', { name: best.name }),
      details: [messages('runnerUp', { next: offerInWords(next), amount: gap }), ...rangeDetail(best, false)],
    };
  }
  if (held?.standing !== 'current') {
    const headline = messages(held ? 'cheapestSound' : 'cheapest', { best: offerInWords(best), amount: total });
    return { headline, amount: total, details: rangeDetail(best, false) };
  }
  const amount = amountText(best.saving ?? 0, isEstimated);
  const added = riderNames({ ...best, riders: best.riders.filter((id) => !held.riders.includes(id)) }, catalogue);
  const values = { best: offerInWords(best), riders: joinTexts(added), amount, estimated: isEstimated ? 'yes' : 'no' };
  const reason = mainReason(held, best);
  return {
    headline: messages(best.plan === held.plan && added.length > 0 ? 'addRiders' : 'switch', values),
    amount,
    details: [...(reason ? [reason] : []), ...rangeDetail(best, true)],
  };
}

function outlookText({ basis, changePercent }: NonNullable<Verdict['fuelRivals']>[number]['fuel']): Message {
  if (changePercent)
    return messages(changePercent > 0 ? 'fuelRises' : 'fuelFalls', { percent: Math.abs(changePercent) });
  return messages(basis === 'latest' ? 'fuelLatest' : 'fuelAverage');
}

function rivalCautions({ comparison, detailed }: Analysis): Message[] {
  const named = (id: string): Message => {
    const offer = comparison.offers.find((candidate) => candidate.id === id);
    return !offer || offer.held ? messages('yourPlan') : offerInWords(offer);
  };
  const [rival] = comparison.verdict.rivals;
  const fuelRivals = detailed.verdict.best === comparison.verdict.best ? (detailed.verdict.fuelRivals ?? []) : [];
  const firstOfEach = fuelRivals.filter(
    ({ offer }, index) => fuelRivals.findIndex((other) => other.offer === offer) === index,
  );
  return [
    ...(rival ? [messages('open', { rival: named(rival.offer), by: rival.by, settledBy: rival.settledBy })] : []),
    ...firstOfEach.map(({ offer, by, fuel }) =>
      messages('fuel', { outlook: outlookText(fuel), rival: named(offer), by }),
    ),
  ];
}

/** The result in words, for the screen and for paper. */
export function verdictWords(analysis: Analysis): VerdictWords {
  const { best, held, comparison, inputs, inputNotices } = analysis;
  const heldDoubt = best && held?.reasons[0];
  return {
    ...answerOf(analysis),
    cautions: [
      ...inputNotices.filter((notice) => typeof notice === 'object' && 'code' in notice && OF_INPUT.test(notice.code)),
      ...(hasScenario(inputs.scenario) ? [messages('whatIf')] : []),
      ...(heldDoubt ? [messages('heldDoubtful', { reason: heldDoubt.message })] : []),
      ...comparison.notices.filter(({ code }) => GRAVE.test(code)).map(({ message }) => message),
      ...(best?.notices ?? []).filter(({ code }) => OF_BEST.test(code)).map(({ message }) => message),
      ...rivalCautions(analysis),
    ],
  };
}
