// Usage: npm run bench:api [-- SECONDS [CONNECTIONS]]
// Loads POST /compare with a year of half hours on loopback, beside GET /health, which shows what HTTP alone costs.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { availableParallelism, cpus } from 'node:os';
import { createInterface } from 'node:readline';
import { sampleUsage } from '@/lib/usage/sample';

const [seconds = 60, connections = 4] = process.argv.slice(2).map(Number);
const ROUNDS = 6;
const HOUSEHOLDS = 50;

interface Load {
  milliseconds: number[];
  errors: number;
  seconds: number;
}

const agent = new Agent({ keepAlive: true });

/** Whether the whole response arrived, with status 200. */
function send(url: string, body?: Buffer): Promise<boolean> {
  return new Promise((resolve) => {
    request(url, { agent, method: body ? 'POST' : 'GET' }, (response) => {
      response.resume().once('close', () => resolve(response.complete && response.statusCode === 200));
    })
      .once('error', () => resolve(false))
      .end(body);
  });
}

/** Each connection sends its next request as soon as the last is answered. */
async function load(url: string, duration: number, bodies: Buffer[] = []): Promise<Load> {
  const start = performance.now();
  const milliseconds: number[] = [];
  let errors = 0;
  let sent = 0;
  const keepSending = async (): Promise<void> => {
    while (performance.now() - start < duration * 1000) {
      const sentAt = performance.now();
      if (await send(url, bodies[sent++ % bodies.length])) milliseconds.push(performance.now() - sentAt);
      else errors++;
    }
  };
  await Promise.all(Array.from({ length: connections }, keepSending));
  return { milliseconds, errors, seconds: (performance.now() - start) / 1000 };
}

function figuresOf(loads: Load[]): Record<'requests/s' | 'median ms' | '99% ms' | 'errors', number> {
  const sorted = loads.flatMap(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const tenths = (value = Number.NaN): number => Math.round(value * 10) / 10;
  const percentile = (share: number): number => tenths(sorted[Math.ceil(sorted.length * share) - 1]);
  return {
    'requests/s': tenths(sorted.length / loads.reduce((sum, each) => sum + each.seconds, 0)),
    'median ms': percentile(0.5),
    '99% ms': percentile(0.99),
    errors: loads.reduce((sum, { errors }) => sum + errors, 0),
  };
}

function residentMegabytes(pid: number | undefined): number {
  return Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024);
}

const server = spawn(process.execPath, ['scripts/start.js', '--host', '127.0.0.1', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});

async function serverOrigin(): Promise<string> {
  for await (const line of createInterface(server.stdout)) {
    if (line.startsWith('Serving on ')) return line.slice('Serving on '.length);
  }
  throw new Error('The server did not start. Run npm start to see why.');
}

try {
  const origin = await serverOrigin();
  const bodies = Array.from({ length: HOUSEHOLDS }, (_, seed) =>
    Buffer.from(JSON.stringify({ area: 'tokyo', usage: sampleUsage(2025, seed), contract: { amperes: 40 } })),
  );
  const loadCompare = (): Promise<Load> => load(`${origin}/api/v1/compare`, seconds / ROUNDS, bodies);
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
  console.log(`One server process, ${connections} connections, ${HOUSEHOLDS} made-up Tokyo homes in turn, no gzip`);

  await loadCompare();
  const rounds: Load[] = [];
  const rows: Record<string, object> = {};
  for (let round = 1; round <= ROUNDS; round++) {
    rounds.push(await loadCompare());
    rows[`/compare, round ${round}`] = { ...figuresOf(rounds.slice(-1)), 'resident MB': residentMegabytes(server.pid) };
  }
  const compare = figuresOf(rounds);
  const health = figuresOf([await load(`${origin}/api/v1/health`, seconds / ROUNDS)]);
  console.table({ ...rows, '/compare, in all': compare, '/health': health });
  console.log(`A comparison costs ${(health['requests/s'] / compare['requests/s']).toFixed(1)} health checks.`);
  process.exitCode = compare.errors + health.errors > 0 ? 1 : 0;
} finally {
  agent.destroy();
  if (server.kill()) await once(server, 'exit');
}
