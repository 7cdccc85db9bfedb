'use client';

export { WidgetFailure as default } from '@/components/widget/widget-failure';
