import { GCProfiler } from 'node:v8';

/** Makes a round's input, untimed, and gives back the work to time. */
export type Contender = (round: number) => () => unknown;

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('Run node with --expose-gc, as `npm run bench` does.');
  globalThis.gc();
}

function cpuMs(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/**
 * Each contender's median CPU time for one call. They take turns, so that a busy machine slows all alike. A turn is
 * `calls` calls on different input, long enough to pay for its own garbage.
 */
export function timeInTurns<Name extends string>(
  contenders: Record<Name, { prepare: Contender; calls: number }>,
  { warmUps, turns }: { warmUps: number; turns: number },
): Record<Name, number> {
  const names = Object.keys(contenders) as Name[];
  const times = new Map(names.map((name) => [name, [] as number[]]));
  for (let turn = 0; turn < warmUps + turns; turn++) {
    for (const name of names) {
      const { prepare, calls } = contenders[name];
      const work = Array.from({ length: calls }, (_, call) => prepare(turn * calls + call));
      const ms = cpuMs(() => {
        for (const call of work) call();
      });
      if (turn >= warmUps) times.get(name)?.push(ms / calls);
    }
  }
  return Object.fromEntries([...times].map(([name, all]) => [name, quantile(all, 0.5)])) as Record<Name, number>;
}

function bytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The median of the megabytes that one call allocates, whether it keeps them or not. */
export function allocatedMb(prepare: Contender): number {
  const samples = [0, 1, 2, 3, 4].map((round) => {
    const work = prepare(round);
    collectGarbage();
    const profiler = new GCProfiler();
    profiler.start();
    const before = bytesInUse();
    work();
    const after = bytesInUse();
    const collected = profiler
      .stop()
      .statistics.map(
        ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      );
    return collected.reduce((total, bytes) => total + bytes, after - before) / 1e6;
  });
  return quantile(samples, 0.5);
}
