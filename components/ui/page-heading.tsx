import type { ReactNode } from 'react';

export function PageHeading({ title, lead }: { title: ReactNode; lead?: ReactNode }): ReactNode {
  return (
    <div className="mb-6 max-w-3xl space-y-2 print:hidden">
      <h1 className="font-bold text-2xl md:text-3xl">{title}</h1>
      {lead && <p className="text-muted">{lead}</p>}
    </div>
  );
}
