import type { Comparison, Offer } from '../compare/result';

/** An offer under the what-ifs, beside itself without them. */
export interface Shift {
  offer: Offer;
  /** Among the offers that can be called cheapest, from 1. */
  rank?: number;
  /** Absent for a plan that the what-ifs opened. */
  before?: { offer: Offer; rank?: number; change: number };
}

function rankOf(offer: Offer, { offers }: Comparison): number | undefined {
  return offer.standing === 'current' ? offers.indexOf(offer) + 1 : undefined;
}

/** Every offer of `after`, in its order. */
export function shiftsBetween(before: Comparison, after: Comparison): Shift[] {
  return after.offers.map((offer) => {
    // A what-if can open a discount on the present plan, which then has a second offer.
    const was =
      before.offers.find(({ id }) => id === offer.id) ?? before.offers.find(({ plan }) => plan === offer.plan);
    return {
      offer,
      rank: rankOf(offer, after),
      before: was && { offer: was, rank: rankOf(was, before), change: offer.total - was.total },
    };
  });
}
