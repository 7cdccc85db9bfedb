import type { ReactNode } from 'react';
import { BillCheck } from '@/components/check/bill-check';
import { checkMessages } from '@/components/check/messages';
import { type PageProps, pageMetadata } from '@/components/site/page-metadata';
import { wordsIn } from '@/components/site/words';
import { PageHeading } from '@/components/ui/page-heading';
import { today } from '@/server/site';

export const generateMetadata = pageMetadata('/check', checkMessages('title'), checkMessages('lead'));

export default async function CheckPage({ params }: PageProps): Promise<ReactNode> {
  const t = wordsIn((await params).language, checkMessages);
  return (
    <>
      <PageHeading title={t('title')} lead={t('lead')} />
      <BillCheck serverToday={today()} />
    </>
  );
}
