import { OPERATIONS, type OperationId } from '../server/api/operations';
import { ROUTES } from '../server/api/routes';

/** Calls a route's handler as Next would. An object is sent as JSON. */
export async function call(id: OperationId, body?: unknown, query = '', init: RequestInit = {}) {
  const { method, path } = OPERATIONS[id];
  const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
  const request = new Request(`http://localhost${path}${query}`, {
    method,
    body: isRaw ? (body as BodyInit) : JSON.stringify(body),
    ...init,
  });
  const response = await ROUTES[id][request.method as 'GET'](request);
  return { status: response.status, headers: response.headers, body: await response.json().catch(() => undefined) };
}
