import type { Catalogue } from '../../tariff/catalogue';
import type { Rider, RiderRule } from '../../tariff/schema/rider';
import { InputError } from '../../text/input-error';
import type { HeldRider } from '../account';
import { errors } from '../messages';
import type { RiderChoice } from '../schema';

const FIGURES = ['yenPerKwh', 'windows', 'applianceKw'] as const;
export type Figure = (typeof FIGURES)[number];

const FIGURES_BY_RULE: Partial<Record<RiderRule['kind'], Figure[]>> = {
  campaign: ['yenPerKwh', 'windows'],
  'per-appliance-kw': ['applianceKw'],
};

/** What the user must state before the rider can be priced. */
export function figuresOf(rider: Rider): Figure[] {
  return [...new Set(rider.editions.flatMap(({ rule }) => FIGURES_BY_RULE[rule.kind] ?? []))];
}

export function findRider(catalogue: Catalogue, id: string, field: string): Rider {
  const rider = catalogue.riders.find((candidate) => candidate.id === id);
  if (!rider) throw new InputError(field, errors('unknownRider', { id }));
  return rider;
}

/** Campaigns are the one rider that can be held twice, since each has its own hours. */
export function ridersClash(a: Rider, b: Rider): boolean {
  return a === b ? !figuresOf(a).includes('windows') : a.group !== undefined && a.group === b.group;
}

const overlap = (a: RiderChoice, b: RiderChoice): boolean =>
  !(a.end && b.start && a.end <= b.start) && !(b.end && a.start && b.end <= a.start);

/** Looks up the chosen riders, and refuses missing or needless figures and riders that exclude each other. */
export function resolveRiders<Choice extends RiderChoice>(
  choices: readonly Choice[],
  catalogue: Catalogue,
  field: string,
): (Choice & HeldRider)[] {
  const held = choices.map((choice, index) => ({
    ...choice,
    rider: findRider(catalogue, choice.id, `${field}[${index}].id`),
  }));
  held.forEach((choice, index) => {
    const { rider } = choice;
    for (const figure of FIGURES) {
      const isNeeded = figuresOf(rider).includes(figure);
      if (isNeeded === (choice[figure] !== undefined)) continue;
      throw new InputError(
        `${field}[${index}].${figure}`,
        errors(isNeeded ? 'riderNeeds' : 'riderIgnores', { rider: rider.name, field: figure }),
      );
    }
    const other = held.slice(0, index).find((earlier) => ridersClash(earlier.rider, rider) && overlap(earlier, choice));
    if (other)
      throw new InputError(
        `${field}[${index}].id`,
        errors('riderClash', { rider: rider.name, other: other.rider.name }),
      );
  });
  return held;
}
