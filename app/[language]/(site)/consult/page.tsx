import type { ReactNode } from 'react';
import { Consult } from '@/components/consult/consult';
import { consultMessages } from '@/components/consult/messages';
import { pageMetadata } from '@/components/site/page-metadata';

export const generateMetadata = pageMetadata('/consult', consultMessages('title'), consultMessages('lead'));

export default function ConsultPage(): ReactNode {
  return <Consult />;
}
