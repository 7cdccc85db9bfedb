'use client';

import { type ReactNode, useState } from 'react';
import { Chevron } from './disclosure';

interface FoldProps {
  summary: string;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** Like `Disclosure`, but its contents are always in the page, for search engines and for a form's errors. */
export function Fold({ summary, defaultOpen, children }: FoldProps): ReactNode {
  const [startsOpen] = useState(defaultOpen);
  return (
    <details open={startsOpen} className="group">
      <summary className="flex min-h-9 w-fit list-none items-center gap-1.5 text-accent text-sm hover:underline [&::-webkit-details-marker]:hidden">
        <Chevron className="group-open:rotate-180" />
        {summary}
      </summary>
      <div className="mt-1 mb-3 space-y-4 border-line border-l-2 pl-3">{children}</div>
    </details>
  );
}
