import type { ReactNode } from 'react';
import { listMessages } from '@/components/plans/list-messages';
import { PlanList } from '@/components/plans/plan-list';
import { type PageProps, pageMetadata } from '@/components/site/page-metadata';
import { getSite, today } from '@/server/site';

export const generateMetadata = pageMetadata('/plans', listMessages('title'), listMessages('lead'));

export default async function PlansPage({ params }: PageProps): Promise<ReactNode> {
  return <PlanList catalogue={getSite().catalogue} today={today()} language={(await params).language} />;
}
