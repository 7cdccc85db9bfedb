import type { CivilDate } from '../calendar/civil-date';
import type { Plan } from '../tariff/schema/plan';
import type { Rider } from '../tariff/schema/rider';
import type { Change, Contract, RiderChoice } from './schema';

export interface HeldRider extends RiderChoice {
  rider: Rider;
}

/** What a household holds with its retailer, and how that changes over the periods billed. */
export interface Account {
  plan: Plan;
  contract: Contract;
  riders: HeldRider[];
  /** Oldest first. */
  changes: (Omit<Change, 'plan'> & { plan?: Plan })[];
  /** Yen per kWh for the edition's `unknownCharge`. */
  otherRate?: string;
}

export function planOn(account: Account, date: CivilDate): Plan {
  return account.changes.findLast((change) => change.plan && change.date <= date)?.plan ?? account.plan;
}

export function contractOn(account: Account, date: CivilDate): Contract {
  return account.changes.findLast((change) => change.contract && change.date <= date)?.contract ?? account.contract;
}
