import type { Scenario } from '../scenario/schema';
import { sellerIdOf } from '../tariff/catalogue';
import type { Plan } from '../tariff/schema/plan';
import type { Condition } from '../tariff/schema/values';
import { joinTexts, type Message, type Translations } from '../text/message';
import { reasons } from './messages';
import type { Household } from './schema';

export const CONDITION_NAMES: Record<Condition, Translations> = {
  'water-heater': { ja: 'エコキュートか電気温水器', en: 'a heat-pump or storage water heater' },
  'storage-heater': { ja: '蓄熱式の暖房器', en: 'a storage heater' },
  'all-electric': { ja: 'オール電化の住まい', en: 'an all-electric home' },
  cooker: { ja: 'IHなど200Vのクッキングヒーター', en: 'a 200 V cooker, such as IH' },
  ev: { ja: '電気自動車', en: 'an electric car' },
  'direct-debit': { ja: '口座振替でのお支払い', en: 'payment by direct debit' },
  'own-gas': { ja: '同じ会社とのガスの契約', en: 'a gas contract with the same retailer' },
  membership: { ja: '会員サイトへの登録', en: "membership of the retailer's club" },
  'new-customer': { ja: '新規のお申し込み', en: 'a new customer' },
};

/** Who is asking: what they told us, and the plan that they are on. */
export interface Applicant {
  household: Household;
  currentPlan?: Plan;
}

/** The retailer whose gas the household said that it buys, or else the one whose gas its plan requires. */
export function gasSupplierOf({ household, currentPlan }: Applicant): string | null {
  if (household.gas !== undefined) return household.gas;
  return currentPlan?.needs.includes('own-gas') ? sellerIdOf(currentPlan) : null;
}

/** A condition that is about the household alone, whichever retailer asks. */
export function hasCircumstance(
  condition: Exclude<Condition, 'own-gas' | 'new-customer'>,
  { household, currentPlan }: Applicant,
): boolean {
  // What the current plan requires, the household has, unless it says otherwise.
  const isImplied = currentPlan?.needs.includes(condition) ?? false;
  switch (condition) {
    case 'water-heater':
      return household.waterHeater ?? (household.allElectric || isImplied);
    case 'cooker':
      return household.cooker ?? (household.allElectric || isImplied);
    case 'storage-heater':
      return household.storageHeater ?? isImplied;
    case 'all-electric':
      return household.allElectric ?? isImplied;
    case 'ev':
      return household.ev ?? isImplied;
    case 'direct-debit':
      return household.directDebit ?? isImplied;
    case 'membership':
      return household.membership ?? true;
  }
}

function meets(condition: Condition, plan: Plan, applicant: Applicant): boolean {
  const { currentPlan } = applicant;
  if (condition === 'own-gas') return gasSupplierOf(applicant) === sellerIdOf(plan);
  if (condition === 'new-customer') return !currentPlan || sellerIdOf(currentPlan) !== sellerIdOf(plan);
  return hasCircumstance(condition, applicant);
}

/** What a plan, or a rider on it, needs and the applicant lacks. */
export function unmetConditions(
  { needs, needsOneOf }: Pick<Plan, 'needs' | 'needsOneOf'>,
  plan: Plan,
  applicant: Applicant,
): Message | undefined {
  const isMet = (condition: Condition): boolean => meets(condition, plan, applicant);
  const missing = needs.filter((condition) => !isMet(condition)).map((condition) => CONDITION_NAMES[condition]);
  if (needsOneOf.length > 0 && !needsOneOf.some(isMet)) {
    const choices = needsOneOf.map((condition) => CONDITION_NAMES[condition]);
    missing.push(joinTexts(choices, { ja: '、または', en: ' or ' }));
  }
  return missing.length > 0
    ? reasons('needs', { conditions: joinTexts(missing, { ja: 'と、', en: ' and ' }) })
    : undefined;
}

/** Equipment that a what-if adds opens the plans and riders that need it. */
export function withEquipment(household: Household, { ev, waterHeater, cooker }: Scenario = {}): Household {
  return {
    ...household,
    ...(ev && { ev: true }),
    ...(waterHeater && { waterHeater: true }),
    ...(cooker && { cooker: true }),
  };
}
