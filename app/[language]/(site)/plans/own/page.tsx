import type { ReactNode } from 'react';
import { ownMessages } from '@/components/own-plans/messages';
import { OwnPlans } from '@/components/own-plans/own-plans';
import { type PageProps, pageMetadata } from '@/components/site/page-metadata';
import { wordsIn } from '@/components/site/words';
import { PageHeading } from '@/components/ui/page-heading';

export const generateMetadata = pageMetadata('/plans/own', ownMessages('title'), ownMessages('lead'));

export default async function OwnPlansPage({ params }: PageProps): Promise<ReactNode> {
  const t = wordsIn((await params).language, ownMessages);
  return (
    <>
      <PageHeading title={t('title')} lead={t('lead')} />
      <OwnPlans />
    </>
  );
}
