import { cacheable } from '@/server/cacheable';
import { getSite } from '@/server/site';

export function GET(request: Request): Response {
  const { logo } = getSite();
  return logo ? cacheable(request, 'logo', logo.type, () => logo.bytes) : new Response(null, { status: 404 });
}
