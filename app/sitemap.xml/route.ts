export { sitemap as GET } from '@/server/sitemap';
