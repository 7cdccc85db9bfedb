import { catalogueOfArea } from '@/lib/tariff/catalogue';
import { cacheable } from '@/server/cacheable';
import { getSite } from '@/server/site';

export async function GET(request: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  const { file } = await params;
  const { catalogue, firm } = getSite();
  const area = firm.areas.find((candidate) => file === `${candidate}.json`);
  if (!area) return new Response(null, { status: 404 });
  return cacheable(request, file, 'application/json', () => JSON.stringify(catalogueOfArea(catalogue, area)));
}
