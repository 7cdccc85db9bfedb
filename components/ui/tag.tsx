import type { ReactNode } from 'react';

const TONES = {
  plain: 'border-line bg-paper text-muted',
  strong: 'border-ink bg-white text-ink',
  accent: 'border-accent bg-accent text-white',
  caution: 'border-caution-tint bg-caution-tint text-caution',
};

export function Tag({ tone = 'plain', children }: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  return <span className={`inline-block rounded border px-1.5 font-bold text-xs ${TONES[tone]}`}>{children}</span>;
}
