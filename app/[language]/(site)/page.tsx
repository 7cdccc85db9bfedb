import type { ReactNode } from 'react';
import { PageHeading } from '@/components/ui/page-heading';

export default function HomePage(): ReactNode {
  return <PageHeading title="でんきくらべ" />;
}
