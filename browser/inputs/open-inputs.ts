import { type Inputs, inputsSchema } from './schema';

/** Stored inputs of any released version, as today's. Undefined for anything else. Migrations belong here. */
export function openInputs(data: unknown): Inputs | undefined {
  return inputsSchema.safeParse(data).data;
}

export function openInputsText(text: string): Inputs | undefined {
  try {
    return openInputs(JSON.parse(text));
  } catch {
    return undefined;
  }
}
