'use client';

import type { ReactNode } from 'react';
import type { CivilDate } from '@/lib/calendar/civil-date';
import { defineMessages } from '@/lib/text/message';
import { useWords } from '../site/site-context';
import { useCatalogue, useToday } from '../site/use-catalogue';
import { Callout } from '../ui/callout';
import { Workbench } from '../workbench/workbench';
import { useKeptInputs } from './use-kept-inputs';

const messages = defineMessages('home', {
  unreadable: {
    ja: '前回の入力を読み込めませんでした。お手数ですが、もう一度入力してください。',
    en: 'What you entered last time could not be read. Please enter it again.',
  },
  unsaved: {
    ja: 'この端末には入力を保存できません（空きがないか、保存が無効です）。比較はできますが、ページを閉じると入力は消えます。',
    en: 'This device cannot keep your entries: its storage is full or blocked. You can still compare, but closing the page loses them.',
  },
});

export function Home({ serverToday }: { serverToday: CivilDate }): ReactNode {
  const t = useWords(messages);
  const today = useToday(serverToday);
  const { inputs, change, isReady, trouble } = useKeptInputs();
  const { catalogue, failure } = useCatalogue(inputs.area);
  return (
    <div className="space-y-4">
      {trouble && <Callout tone="caution">{t(trouble)}</Callout>}
      <Workbench
        inputs={inputs}
        change={change}
        catalogue={catalogue}
        today={today}
        failure={failure}
        disabled={!isReady}
      />
    </div>
  );
}
