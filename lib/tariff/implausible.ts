import { addMonths } from '../calendar/civil-date';
import { defineMessages } from '../text/message';
import type { Problem } from '../text/parse-input';
import type { Adjustments } from './schema/adjustments';
import type { Edition } from './schema/plan';

/** Far beyond any real price or month's move, and well short of a slipped digit or point. */
const MAX_YEN_PER_KWH = 150;
const MAX_MONTHLY_FACTOR = 2;

const messages = defineMessages('implausible', {
  price: {
    ja: '1kWhあたり{price}円は高すぎます。小数点の位置を確かめてください。',
    en: '{price} yen a kWh is too high to be a real price. Check the decimal point.',
  },
  jump: {
    ja: '前の月の{previous}から{price}への変化は大きすぎます。けたを確かめてください。',
    en: 'A move from {previous} to {price} in one month is too large to be real. Check the digits.',
  },
});

export function implausiblePrices({ energy }: Edition): Problem[] {
  return energy.flatMap(({ price, seasons = {}, tiers = [] }, index) =>
    [price, ...Object.values(seasons), ...tiers.map((tier) => tier.price)]
      .filter((each) => Number(each) > MAX_YEN_PER_KWH)
      .map((each) => ({ path: ['energy', index], reason: messages('price', { price: String(each) }) })),
  );
}

export function implausibleFuelPrices({ months }: Adjustments['fuel-prices']): Problem[] {
  return Object.entries(months).flatMap(([month, prices]) =>
    (['crude', 'lng', 'coal'] as const).flatMap((fuel) => {
      const [price, previous] = [prices[fuel], months[addMonths(month, -1)]?.[fuel]];
      const factor = Number(price) / Number(previous);
      const isJump = previous && Math.max(factor, 1 / factor) > MAX_MONTHLY_FACTOR;
      return isJump ? [{ path: ['months', month, fuel], reason: messages('jump', { price, previous }) }] : [];
    }),
  );
}
