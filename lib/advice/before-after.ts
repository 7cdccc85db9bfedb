import type { Offer } from '../compare/result';

/** An offer under the what-ifs, beside itself without them. */
export interface Shift {
  offer: Offer;
  /** Among the offers that can be called cheapest, from 1. Equal totals share a rank. */
  rank?: number;
  /** Absent for a plan that the what-ifs opened. */
  before?: { offer: Offer; rank?: number; change: number };
}

function rankOf(offer: Offer, offers: readonly Offer[]): number | undefined {
  return offer.standing === 'current' ? offers.findIndex(({ total }) => total === offer.total) + 1 : undefined;
}

/** Every offer of `after`, in its order. */
export function shiftsBetween(before: readonly Offer[], after: readonly Offer[]): Shift[] {
  return after.map((offer) => {
    // A what-if can open a discount on the present plan, which then has a second offer.
    const was = before.find(({ id }) => id === offer.id) ?? before.find(({ plan }) => plan === offer.plan);
    return {
      offer,
      rank: rankOf(offer, after),
      before: was && { offer: was, rank: rankOf(was, before), change: offer.total - was.total },
    };
  });
}
