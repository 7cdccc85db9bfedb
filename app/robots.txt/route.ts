export { robots as GET } from '@/server/sitemap';
