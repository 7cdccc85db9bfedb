import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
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
function discardRest(request: IncomingMessage): void {
  if (!request.complete) request.unpipe().removeAllListeners('data').removeAllListeners('readable').resume();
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
  const { default: next } = await import('next');
  const app = next({ dir: root, dev: false, port });
  await app.prepare();
  const handle = app.getRequestHandler();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    response.once('finish', () => discardRest(request));
    void handle(request, response);
  });
  server.listen(port, host);
  await once(server, 'listening');
  stopOnSignal(server);
  return server;
}
