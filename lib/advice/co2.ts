import { Money, roundToYen } from '../billing/money';
import type { Offer } from '../compare/result';
import type { Catalogue } from '../tariff/catalogue';

/** A rider that lowers the CO2 counted for each kWh. */
export interface GreenOption {
  rider: string;
  name: string;
  applied: boolean;
  /** What it adds to the offer's total. */
  yen: number;
  avoidedKg: number;
  /** To a tenth of a yen. */
  yenPerKg: string;
}

const kwhOf = (offer: Offer): number => offer.bills.reduce((total, bill) => total + bill.kwh, 0);

/** Whole kg for the energy bought. Retailers' own factors are not known, so only a green rider sets a plan apart. */
export function co2KgOf(offer: Offer, { riders, adjustments }: Catalogue): number {
  const green = riders.find(({ id, co2KgPerKwh }) => co2KgPerKwh !== undefined && offer.riders.includes(id));
  return roundToYen(new Money(green?.co2KgPerKwh ?? adjustments.co2.kgPerKwh).times(kwhOf(offer)));
}

/** The offer must come from a comparison that included `riderOptions`. */
export function greenOptionsOf(offer: Offer, { riders, adjustments }: Catalogue): GreenOption[] {
  return (offer.riderOptions ?? []).flatMap(({ id, applied, effect, objection }) => {
    const rider = riders.find((candidate) => candidate.id === id);
    if (rider?.co2KgPerKwh === undefined || effect === undefined || (objection && !applied)) return [];
    const avoided = new Money(adjustments.co2.kgPerKwh).minus(rider.co2KgPerKwh).times(kwhOf(offer));
    if (avoided.lessThanOrEqualTo(0)) return [];
    const yenPerKg = new Money(effect).dividedBy(avoided).toFixed(1, Money.ROUND_HALF_UP);
    return { rider: id, name: rider.name, applied, yen: effect, avoidedKg: roundToYen(avoided), yenPerKg };
  });
}
