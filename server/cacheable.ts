import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';

type Body = string | Uint8Array<ArrayBuffer>;

const prepared = new Map<string, { body: Body; gzipped: Uint8Array<ArrayBuffer>; etag: string }>();

/** A response that is the same for as long as the server runs. Browsers check it each time, so new prices show at once. */
export function cacheable(request: Request, key: string, type: string, make: () => Body): Response {
  let file = prepared.get(key);
  if (!file) {
    const body = make();
    const etag = `W/"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"`;
    file = { body, gzipped: new Uint8Array(gzipSync(body)), etag };
    prepared.set(key, file);
  }
  const headers = {
    'content-type': type,
    'cache-control': 'public, max-age=0, s-maxage=300',
    vary: 'accept-encoding',
    etag: file.etag,
  };
  if (request.headers.get('if-none-match') === file.etag) return new Response(null, { status: 304, headers });
  return /\bgzip\b/.test(request.headers.get('accept-encoding') ?? '')
    ? new Response(file.gzipped, { headers: { ...headers, 'content-encoding': 'gzip' } })
    : new Response(file.body, { headers });
}
