'use client';

import { type ReactNode, useState } from 'react';
import { CARD } from './card';

export function Chevron({ className = '' }: { className?: string }): ReactNode {
  return (
    <svg
      viewBox="0 0 16 16"
      aria-hidden="true"
      className={`size-4 shrink-0 fill-none stroke-2 stroke-current ${className}`}
    >
      <path d="m3 6 5 5 5-5" />
    </svg>
  );
}

interface DisclosureProps {
  summary: ReactNode;
  /** Under the summary of a panel: what is inside. */
  hint?: ReactNode;
  /** A panel is a section of the page, with a heading; otherwise it is a line of text. */
  panel?: boolean;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** Its contents are only rendered while it is open, so that what nobody asked for costs nothing. */
export function Disclosure({ summary, hint, panel, defaultOpen = false, children }: DisclosureProps): ReactNode {
  const [isOpen, setOpen] = useState(defaultOpen);
  const turn = isOpen ? 'rotate-180' : '';
  return (
    <details
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      className={panel ? `${CARD} min-w-0` : 'min-w-0'}
    >
      {panel ? (
        <summary className="grid list-none grid-cols-[1fr_auto] items-center gap-x-4 rounded-lg p-4 md:px-6 [&::-webkit-details-marker]:hidden">
          <h2 className="font-bold text-lg">{summary}</h2>
          <Chevron className={`row-span-2 text-muted ${turn}`} />
          {hint && <span className="text-muted text-sm">{hint}</span>}
        </summary>
      ) : (
        <summary className="flex min-h-9 w-fit list-none items-center gap-1.5 text-accent text-sm hover:underline [&::-webkit-details-marker]:hidden">
          <Chevron className={turn} />
          {summary}
        </summary>
      )}
      {isOpen && <div className={panel ? 'space-y-4 px-4 pb-4 md:px-6 md:pb-6' : 'space-y-3 pt-2'}>{children}</div>}
    </details>
  );
}
