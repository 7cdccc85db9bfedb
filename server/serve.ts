import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { loadSite, setSite } from './site';

export interface ServeOptions {
  /** The folder that holds the built app and `tariffs/`. */
  root: string;
  port: number;
  /** By default, every interface. */
  host?: string;
  settingsFile?: string;
}

/** How long requests in flight are given to finish. */
const GRACE_MS = 10_000;

/** Longer than proxies keep an idle connection, so that they never write to one that we have just closed. */
const KEEP_ALIVE_MS = 75_000;

/** Many clients send their whole body before they read, so a refusal only reaches them if the rest is taken. */
function discardRest(request: IncomingMessage, response: ServerResponse): void {
  if (request.complete) return;
  request.unpipe().removeAllListeners('data').removeAllListeners('readable').resume();
  if (response.shouldKeepAlive) return;
  // Node would now drop the connection, and the reset would take the response with it. Close only our half.
  const { socket } = request;
  socket.destroySoon = (): void => void socket.end().setTimeout(GRACE_MS);
}

/** Next fails on a path that does not decode. Without its escapes, it is only a page that does not exist. */
function withDecodablePath(url: string): string {
  return url.replace(/^[^?]*/, (path) => {
    try {
      decodeURIComponent(path);
      return path;
    } catch {
      return path.replaceAll('%', '_');
    }
  });
}

function stopOnSignal(server: Server): void {
  const stop = (): void => {
    server.close(() => process.exit(0));
    // A kept-alive connection only becomes idle once its request is answered.
    setInterval(() => server.closeIdleConnections(), 50);
    setTimeout(() => server.closeAllConnections(), GRACE_MS);
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
}

/** Serves the built app. Settings and tariffs are validated first, so that a mistake stops the start and not a visitor. */
export async function serve({ root, port, host, settingsFile }: ServeOptions): Promise<Server> {
  setSite(loadSite(join(root, 'tariffs'), settingsFile));
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  process.env.DENKI_KURABE_ROOT = root;
  const { default: next } = await import('next');
  const app = next({ dir: root, dev: false, port });
  await app.prepare();
  const handle = app.getRequestHandler();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    response.prependOnceListener('finish', () => discardRest(request, response));
    request.url = withDecodablePath(request.url ?? '/');
    void handle(request, response);
  });
  server.listen(port, host);
  await once(server, 'listening');
  stopOnSignal(server);
  return server;
}
