import { createHash } from 'node:crypto';

type Body = string | Uint8Array<ArrayBuffer>;

const prepared = new Map<string, { body: Body; etag: string }>();

/** A response that is the same for as long as the server runs. Browsers check it each time, so new prices show at once. */
export function cacheable(request: Request, key: string, type: string, make: () => Body): Response {
  let file = prepared.get(key);
  if (!file) {
    const body = make();
    file = { body, etag: `W/"${createHash('sha256').update(body).digest('base64url').slice(0, 22)}"` };
    prepared.set(key, file);
  }
  const headers = { 'content-type': type, 'cache-control': 'public, max-age=0, s-maxage=300', etag: file.etag };
  const isKnown = request.headers.get('if-none-match') === file.etag;
  return new Response(isKnown ? null : file.body, { status: isKnown ? 304 : 200, headers });
}
