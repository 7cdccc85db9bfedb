import { InputError } from '@/lib/text/input-error';
import { BODY_LIMITS } from './limits';
import { problems, RequestError } from './problem';

/** Stops at the limit, whatever the header claims. */
export async function readBody(request: Request, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = new RequestError(413, 'body', problems('tooLarge', { max: maxBytes / 1_000_000 }));
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge;
  if ((request.headers.get('content-encoding') ?? 'identity') !== 'identity')
    throw new RequestError(415, 'body', problems('encoded'));
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new RequestError(400, 'body', problems('cutOff'));
    });
    if (done) break;
    size += value.length;
    if (size > maxBytes) throw tooLarge;
    chunks.push(value);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

export async function readJson(request: Request): Promise<unknown> {
  const [parameter] = new URL(request.url).searchParams.keys();
  if (parameter !== undefined) throw new InputError(parameter || 'query', problems('noQuery'));
  const bytes = await readBody(request, BODY_LIMITS.json);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new RequestError(400, 'body', problems('notJson'));
  }
}

export function readQuery(request: Request): Record<string, string> {
  const query = new Map<string, string>();
  for (const [name, value] of new URL(request.url).searchParams) {
    if (query.has(name)) throw new InputError(name || 'query', problems('repeated'));
    query.set(name, value);
  }
  return Object.fromEntries(query);
}
