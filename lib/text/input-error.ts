import { type Message, render } from './message';

/** Input that cannot be used. `reason` names the cause and the way out; `field` is a path such as `contract.kw`. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly field: string,
    readonly reason: Message,
  ) {
    super(`${field}: ${render(reason, 'en')}`);
  }
}
