import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { parseInput } from '../text/parse-input';
import { ASSUMPTIONS, EQUIPMENT, withDefaults } from './defaults';
import { scenarioSchema } from './schema';

describe('scenarioSchema', () => {
  it.each(EQUIPMENT)('takes every default of %s, and each lies on a step of its form field', (kind) => {
    const scenario = { [kind]: withDefaults(kind) };
    expect(parseInput(scenarioSchema, scenario)).toEqual(scenario);
    for (const { default: value, min, step } of Object.values(ASSUMPTIONS[kind])) {
      expect((value - min) / step).toBeCloseTo(Math.round((value - min) / step), 6);
    }
  });

  it('invents no export price, and keeps a given one as text', () => {
    expect(parseInput(scenarioSchema, { solar: {} })).toEqual({ solar: {} });
    expect(parseInput(scenarioSchema, { solar: { exportYenPerKwh: 8.5 } }).solar.exportYenPerKwh).toBe('8.5');
  });

  it.each([
    [{ shiftPercent: 101 }, 'shiftPercent'],
    [{ usagePercent: -100 }, 'usagePercent'],
    [{ ev: { kmPerKwh: 0 } }, 'ev.kmPerKwh'],
    [{ ev: true }, 'ev'],
    [{ battery: { kwh: 5 } }, 'battery.kwh'],
    [{ solar: { exportYenPerKwh: '-1' } }, 'solar.exportYenPerKwh'],
    [{ solar: { exportYenPerKwh: '1600' } }, 'solar.exportYenPerKwh'],
    [{ fuel: { basis: 'mean' } }, 'fuel.basis'],
  ])('refuses %j, naming the field', (scenario, field) => {
    expect(() => parseInput(scenarioSchema, scenario)).toThrow(expect.objectContaining({ field }));
  });

  it('describes each what-if for the API', () => {
    const { properties } = z.toJSONSchema(scenarioSchema, { io: 'input' });
    expect(Object.keys(properties).filter((key) => !properties[key].description)).toEqual([]);
  });
});
