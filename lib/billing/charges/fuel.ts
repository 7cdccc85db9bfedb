import type { FuelUnits } from '../adjustments/fuel-units';
import { phrases } from '../messages';
import { moneyText } from '../money';
import type { Part } from '../parts';
import type { Pricing } from '../pricing';
import { ratioStep } from '../proration';
import { type Charge, type Heading, perContract, perKwh } from './charge';
import { blockKwhOf } from './fixed';

function noteOn(units: FuelUnits, pricing: Pricing): string {
  return pricing.memo(units, 'note', () =>
    [
      ...(units.capBinds ? [phrases('fuelCapped')] : []),
      ...(units.subsidy.isZero() ? [] : [phrases('subsidyIncluded', { subsidy: moneyText(units.subsidy) })]),
    ]
      .map(pricing.say)
      .join(' '),
  );
}

/** On a minimum-charge plan the block's adjustment is per contract, and owed however little is used. */
export function fuelCharges(part: Part, kwh: number, units: FuelUnits, pricing: Pricing): Charge[] {
  const clause = pricing.clause(part.edition.fuel?.clause);
  const blockKwh = blockKwhOf(part);
  // Plans that agree in all of these share their lines.
  const underClause = pricing.memo(units, clause, () => ({}));
  const withBlock = pricing.memo(underClause, blockKwh + ratioStep(part.ratio), () => ({}));
  return pricing.memo(withBlock, kwh, () => {
    const name = pricing.label('fuel');
    const heading: Heading = { kind: 'fuel', label: name, clause, note: noteOn(units, pricing) };
    if (!part.edition.minimumCharge) return kwh > 0 ? [perKwh(heading, kwh, units.unit)] : [];

    const [block, above] = pricing.memo(phrases, blockKwh, () =>
      [phrases('firstKwh', { to: blockKwh }), phrases('aboveKwh', { from: blockKwh })].map((detail) =>
        pricing.say(phrases('qualified', { name, detail })),
      ),
    ) as [string, string];
    const charges = [perContract({ ...heading, label: block }, units.block, part.ratio)];
    if (kwh > blockKwh) charges.push(perKwh({ kind: 'fuel', label: above, clause }, kwh - blockKwh, units.unit));
    return charges;
  });
}

/** The edition's charge of unknown price, once the user has entered it. */
export function otherCharges(part: Part, kwh: number, rate: string | undefined, pricing: Pricing): Charge[] {
  const { unknownCharge } = part.edition;
  if (!unknownCharge || rate === undefined) return [];
  const heading: Heading = {
    kind: 'other',
    label: pricing.say(unknownCharge.name),
    clause: pricing.clause(unknownCharge.clause),
  };
  return [perKwh(heading, kwh, pricing.price(rate))];
}
