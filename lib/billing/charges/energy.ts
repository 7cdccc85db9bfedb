import { calendarOf } from '../../tariff/editions';
import type { EnergyCharge, Tier } from '../../tariff/schema/charges';
import type { Message, Text } from '../../text/message';
import { phrases } from '../messages';
import type { BandKwh, BilledKwh } from '../metering/billed-kwh';
import type { Part } from '../parts';
import type { Price, Pricing } from '../pricing';
import { prorateKwh, ratioStep } from '../proration';
import { type Charge, type Heading, perContract, perKwh } from './charge';
import { blockKwhOf } from './fixed';

/** A season's name, or a tier's bounds. Most plans have the same bounds, so `key` lets them share the words. */
interface Detail {
  key: string;
  words: () => Message | Text;
}

function headingOf(part: Part, rate: EnergyCharge, pricing: Pricing, detail?: Detail, tier?: number): Heading {
  const band = calendarOf(part.plan, part.edition)?.bands.find(({ id }) => id === rate.band);
  const name = band?.name ?? pricing.label('energy');
  const label = detail
    ? pricing.memo(band ?? headingOf, detail.key, () =>
        pricing.say(phrases('qualified', { name, detail: detail.words() })),
      )
    : pricing.say(name);
  return { kind: 'energy', label, clause: pricing.clause(rate.clause), band: rate.band, tier };
}

/** A tier with its bounds in this part. */
interface Step {
  from: number;
  to: number;
  heading: Heading;
  price: Price;
  /** The line for the whole tier, which most bills share. */
  whole?: Charge;
  isFlat: boolean;
}

/** Proration scales each tier's width, not its bound, and rounds each width on its own. */
function stepsOf(tiers: readonly Tier[], rate: EnergyCharge, part: Part, pricing: Pricing): Step[] {
  let listed = part.edition.minimumCharge?.coversKwh ?? 0;
  let reached = blockKwhOf(part);
  return tiers.map((tier, index) => {
    const from = reached;
    const to = tier.upTo ? from + prorateKwh(tier.upTo - listed, part.ratio) : Number.POSITIVE_INFINITY;
    listed = tier.upTo ?? listed;
    reached = to;
    const words = (): Message =>
      tier.upTo ? phrases(from ? 'betweenKwh' : 'firstKwh', { from, to }) : phrases('aboveKwh', { from });
    const heading = headingOf(part, rate, pricing, { key: `${from} to ${to}`, words }, index + 1);
    const price = pricing.price(tier.flat ?? tier.price ?? '0');
    if (tier.flat) return { from, to, heading, price, isFlat: true, whole: perContract(heading, price, part.ratio) };
    return {
      from,
      to,
      heading,
      price,
      isFlat: false,
      whole: tier.upTo ? perKwh(heading, to - from, price) : undefined,
    };
  });
}

function bandCharges(rate: EnergyCharge, used: BandKwh, part: Part, pricing: Pricing): Charge[] {
  const { tiers, seasons } = rate;
  if (tiers) {
    return pricing
      .memo(rate, ratioStep(part.ratio), () => stepsOf(tiers, rate, part, pricing))
      .filter(({ from, to, isFlat }) => isFlat || (used.kwh > from && to > from))
      .map(({ from, to, heading, price, whole, isFlat }) =>
        whole && (isFlat || used.kwh >= to) ? whole : perKwh(heading, used.kwh - from, price),
      );
  }
  if (seasons) {
    const nameOf = (season: string): Text =>
      calendarOf(part.plan, part.edition)?.seasons.find(({ id }) => id === season)?.name ??
      pricing.label('otherSeason');
    return used.seasons
      .filter(({ kwh }) => kwh > 0)
      .map(({ season, kwh }) => {
        const heading = pricing.memo(rate, season, () =>
          headingOf(part, rate, pricing, { key: pricing.say(nameOf(season)), words: () => nameOf(season) }),
        );
        return perKwh(heading, kwh, pricing.price(seasons[season] ?? '0'));
      });
  }
  const kwh = used.kwh - blockKwhOf(part);
  if (kwh <= 0) return [];
  return [
    perKwh(
      pricing.memo(rate, '', () => headingOf(part, rate, pricing)),
      kwh,
      pricing.price(rate.price ?? '0'),
    ),
  ];
}

export function energyCharges(part: Part, billed: BilledKwh, pricing: Pricing): Charge[] {
  const charges: Charge[] = [];
  for (const rate of part.edition.energy) {
    const used = billed.bands.find(({ band }) => band === rate.band);
    if (used) charges.push(...bandCharges(rate, used, part, pricing));
  }
  return charges;
}
