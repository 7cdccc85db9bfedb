import { z } from 'zod';
import { priceSchema } from '../tariff/schema/values';
import { because } from '../text/parse-input';
import {
  ASSUMPTIONS,
  type Assumption,
  EXPORT_YEN_PER_KWH,
  FUEL_BASES,
  FUEL_CHANGE_PERCENT,
  SHIFT_PERCENT,
  USAGE_PERCENT,
} from './defaults';
import { errors } from './messages';

function figure(assumption: Assumption, description: string): z.ZodOptional<z.ZodNumber> {
  const { min, max } = assumption;
  return z.number().min(min).max(max).optional().describe(`${description}; ${assumption.default} by default`);
}

const { ev, waterHeater, cooker, solar, battery } = ASSUMPTIONS;

export const scenarioSchema = z
  .strictObject({
    usagePercent: figure(USAGE_PERCENT, 'Change in present use: -20 is a fifth less'),
    shiftPercent: figure(SHIFT_PERCENT, "Share of dearer daytime use (07:00–23:00) moved into each plan's cheap hours"),
    ev: z
      .strictObject({
        kmPerYear: figure(ev.kmPerYear, 'Distance driven on home charging'),
        kmPerKwh: figure(ev.kmPerKwh, 'Distance on one kWh'),
        chargerKw: figure(ev.chargerKw, "The charger's power"),
        efficiencyPercent: figure(ev.efficiencyPercent, 'Share of the metered energy that reaches the car'),
      })
      .optional()
      .describe("Adds an electric car, charged daily in each plan's cheap hours"),
    waterHeater: z
      .strictObject({
        kwhPerYear: figure(waterHeater.kwhPerYear, 'Its use, most of it in winter'),
        powerKw: figure(waterHeater.powerKw, 'What it draws while heating'),
      })
      .optional()
      .describe("Adds a heat-pump water heater (エコキュート), run in each plan's cheap hours"),
    cooker: z
      .strictObject({ kwhPerYear: figure(cooker.kwhPerYear, 'Its use') })
      .optional()
      .describe('Adds an induction cooker, used at meal times'),
    solar: z
      .strictObject({
        kw: figure(solar.kw, "The panels' rating"),
        yearlyKwhPerKw: figure(solar.yearlyKwhPerKw, 'Yield in a year for each kW'),
        exportYenPerKwh: priceSchema
          .refine(
            (price) => !(Number(price) > EXPORT_YEN_PER_KWH.max),
            because(errors('exportPrice', { max: EXPORT_YEN_PER_KWH.max })),
          )
          .optional()
          .describe('The price paid for exports; without it, they earn nothing'),
      })
      .optional()
      .describe('Adds rooftop solar'),
    battery: z
      .strictObject({
        capacityKwh: figure(battery.capacityKwh, 'Usable capacity'),
        powerKw: figure(battery.powerKw, 'The most that it takes in or gives out'),
        efficiencyPercent: figure(battery.efficiencyPercent, 'Share of the energy put in that comes out again'),
        gridChargePercent: figure(battery.gridChargePercent, "How full the grid may make it in a plan's cheap hours"),
      })
      .optional()
      .describe("Adds a home battery, charged from spare solar and in each plan's cheap hours"),
    fuel: z
      .strictObject({
        basis: z
          .enum(FUEL_BASES)
          .optional()
          .describe("The latest month's import prices (the default), or the mean of the last twelve"),
        changePercent: figure(FUEL_CHANGE_PERCENT, 'Rise or fall in those prices'),
      })
      .optional()
      .describe('The fuel prices to suppose'),
  })
  .describe('What-ifs, which combine. An empty object for a piece of equipment takes its defaults');

export type Scenario = z.output<typeof scenarioSchema>;
