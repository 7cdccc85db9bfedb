import { figuresOf, ridersClash } from '@/lib/billing/riders/resolve';
import type { Span } from '@/lib/calendar/periods';
import type { CompareRequest, SwitchedRider } from '@/lib/compare/schema';
import { type Catalogue, ridersOf } from '@/lib/tariff/catalogue';
import type { Plan } from '@/lib/tariff/schema/plan';
import type { Rider } from '@/lib/tariff/schema/rider';
import { campaignWindows } from './campaign';
import type { Inputs } from './schema';
import { readFigure } from './typed-figures';

/** The rider with the figures that the user gave for it. Undefined until they are complete: it is then not counted. */
function withFigures(rider: Rider, inputs: Inputs, span?: Span): Omit<SwitchedRider, 'plans'> | undefined {
  const { id } = rider;
  const typed = inputs.riderFigures[id] ?? {};
  const needed = figuresOf(rider);
  if (needed.includes('applianceKw')) {
    const { decimal } = readFigure('applianceKw', typed.applianceKw);
    return decimal ? { id, applianceKw: Number(decimal) } : undefined;
  }
  if (!needed.includes('windows')) return { id };
  const yenPerKwh = readFigure('yenPerKwh', typed.yenPerKwh).decimal;
  const windows = span ? campaignWindows(typed, span) : [];
  return yenPerKwh && windows.length > 0 ? { id, yenPerKwh, windows } : undefined;
}

const withoutClashes = (riders: Rider[]): Rider[] =>
  riders.filter((rider, index) => !riders.slice(0, index).some((earlier) => ridersClash(earlier, rider)));

export function currentRidersOf(
  inputs: Inputs,
  plan: Plan | undefined,
  catalogue: Catalogue,
): CompareRequest['currentRiders'] {
  if (!plan) return undefined;
  return withoutClashes(ridersOf(catalogue, plan).filter(({ id }) => inputs.currentRiders[id])).flatMap((rider) => {
    const held = withFigures(rider, inputs);
    const since = inputs.currentRiders[rider.id]?.since;
    return held ? [{ ...held, start: since && `${since}-01` }] : [];
  });
}

export function switchedOnRiders(inputs: Inputs, catalogue: Catalogue, span: Span): SwitchedRider[] {
  return withoutClashes(catalogue.riders.filter(({ id }) => inputs.riders[id])).flatMap(
    (rider) => withFigures(rider, inputs, span) ?? [],
  );
}

export function switchedOffRiders(inputs: Inputs, catalogue: Catalogue): string[] {
  return catalogue.riders.filter(({ id }) => inputs.riders[id] === false).map(({ id }) => id);
}
