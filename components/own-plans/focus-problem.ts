/** Takes the user to the first field of a form that needs correcting, opening the fold that it is in. */
export function focusProblem(form: HTMLElement): void {
  const field = form.querySelector<HTMLElement>('[aria-invalid], [data-invalid]');
  field?.closest('details')?.setAttribute('open', '');
  field?.scrollIntoView({ block: 'center' });
  field?.focus({ preventScroll: true });
}
