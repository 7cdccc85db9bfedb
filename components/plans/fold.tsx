import type { ReactNode } from 'react';
import { Chevron } from '../ui/disclosure';

/** Like `Disclosure`, but its contents are in the page from the start and it needs no script. */
export function Fold({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <details className="group">
      <summary className="flex min-h-9 w-fit list-none items-center gap-1.5 text-accent text-sm hover:underline [&::-webkit-details-marker]:hidden">
        <Chevron className="group-open:rotate-180" />
        {summary}
      </summary>
      <div className="mt-1 mb-3 space-y-4 border-line border-l-2 pl-3">{children}</div>
    </details>
  );
}
