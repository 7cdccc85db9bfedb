import type { ReactNode } from 'react';

/** A problem of several fields together. It can take focus, so that submitting can lead the user to it. */
export function GroupError({ error }: { error: string | undefined }): ReactNode {
  if (!error) return null;
  return (
    <p role="alert" tabIndex={-1} data-invalid className="font-bold text-danger text-sm">
      {error}
    </p>
  );
}

/** Takes the user to the first field of a form that needs correcting, opening the fold that it is in. */
export function focusProblem(form: HTMLElement): void {
  const field = form.querySelector<HTMLElement>('[aria-invalid], [data-invalid]');
  field?.closest('details')?.setAttribute('open', '');
  field?.scrollIntoView({ block: 'center' });
  field?.focus({ preventScroll: true });
}
