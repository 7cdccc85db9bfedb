import type { Message } from '../text/message';
import type { EstimateHints, Timeline } from '../usage/timeline';
import { EQUIPMENT, withDefaults } from './defaults';
import { notices } from './messages';
import type { Scenario } from './schema';

function addsWhatIsOwned({ ev, waterHeater, cooker }: Scenario, hints: EstimateHints): boolean {
  return Boolean(
    (ev && hints.ev) || (waterHeater && hints.waterHeater) || ((waterHeater || cooker) && hints.allElectric),
  );
}

/** Every assumption that the changed usage rests on. */
export function describeScenario(scenario: Scenario, timeline: Timeline, hints: EstimateHints): Message[] {
  const { usagePercent, shiftPercent, solar, battery } = scenario;
  const result: Message[] = [];
  if (usagePercent) {
    result.push(notices('usage', { percent: Math.abs(usagePercent), direction: usagePercent > 0 ? 'more' : 'less' }));
  }
  if (shiftPercent) result.push(notices('shift', { percent: shiftPercent }));
  for (const kind of EQUIPMENT) if (scenario[kind]) result.push(notices(kind, withDefaults(kind, scenario[kind])));
  if ((solar || battery) && timeline.periods.some((period) => !period.hasHalfHours)) result.push(notices('smoothDays'));
  if (addsWhatIsOwned(scenario, hints)) result.push(notices('alreadyOwned'));
  return result;
}
