import type { Catalogue } from '../tariff/catalogue';
import type { Message } from '../text/message';
import { otherEditions, otherMonths, otherRiders, otherSizes, siblingPlans } from './contract-suspects';
import { type PaperBill, rebuild, totalOf } from './paper-bill';
import { fittedUnit, otherFuelUnits, otherLevies } from './rate-suspects';
import { type Suspect, sceneOf } from './suspect';

/** In the order in which they are applied: each may depend on those before it. */
const LINES_OF_INQUIRY = [
  otherMonths,
  siblingPlans,
  otherEditions,
  otherSizes,
  otherRiders,
  otherFuelUnits,
  otherLevies,
];

const MOST_EXPLANATIONS = 4;
/** A unit that we calculated can be this far from the printed one. */
const NEAR_SEN = 5;

/** Changes that give the bill's total to the yen. That alone proves nothing, and `basis` says how little. */
export interface Explanation {
  /** `single`: one known alternative. `pair`: two at once. `fitted`: a unit worked back from the total. */
  basis: 'single' | 'pair' | 'fitted';
  causes: Message[];
  change: Partial<PaperBill>;
}

interface Trial extends Suspect {
  inquiry: number;
  total: number;
}

/** Each suspect from that line of inquiry on which can be billed, and which changes the total. */
function trials(paper: PaperBill, before: number, firstInquiry: number, catalogue: Catalogue): Trial[] {
  const scene = sceneOf(paper, catalogue);
  return LINES_OF_INQUIRY.flatMap((suspectsOf, inquiry) =>
    (inquiry < firstInquiry ? [] : suspectsOf(scene)).flatMap((suspect) => {
      const total = totalOf({ ...paper, ...suspect.change }, catalogue);
      return total === undefined || total === before ? [] : [{ ...suspect, inquiry, total }];
    }),
  );
}

function pairsOf(singles: Trial[], paper: PaperBill, total: number, catalogue: Catalogue): Explanation[] {
  return singles.flatMap((first) =>
    trials({ ...paper, ...first.change }, first.total, first.inquiry + 1, catalogue)
      .filter((second) => second.total === total)
      .map((second) => ({
        basis: 'pair',
        causes: [first.cause, second.cause],
        change: { ...first.change, ...second.change },
      })),
  );
}

/** Why a real bill's total may differ from ours, likeliest first. Empty where they agree, or nothing fits. */
export function explainDifference(paper: PaperBill, total: number, catalogue: Catalogue): Explanation[] {
  const ours = rebuild(paper, catalogue, 'ja').bill.total;
  if (ours === total) return [];
  const singles = trials(paper, ours, 0, catalogue);
  const matches = singles.filter((trial) => trial.total === total);
  if (matches.length > 0) {
    return matches
      .slice(0, MOST_EXPLANATIONS)
      .map(({ cause, change }) => ({ basis: 'single', causes: [cause], change }));
  }

  const pairs = pairsOf(singles, paper, total, catalogue).slice(0, MOST_EXPLANATIONS - 1);
  const unit = fittedUnit(sceneOf(paper, catalogue), total, Math.sign(total - ours));
  if (!unit) return pairs;
  const fitted: Explanation = { basis: 'fitted', causes: [unit.cause], change: unit.change };
  return unit.sen <= NEAR_SEN || unit.change.rates?.other ? [fitted, ...pairs] : [...pairs, fitted];
}
