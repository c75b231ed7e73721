function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Takes readings from each probe in turn, so that a busy moment hits all alike, and resolves to
 * their medians under the same keys. A probe returns a number, or a promise of one.
 */
export async function interleave(probes, rounds = 9) {
  const entries = Object.entries(probes).map(([name, probe]) => ({ name, probe, readings: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { probe, readings } of round % 2 ? entries.toReversed() : entries) {
      readings.push(await probe());
    }
  }
  return Object.fromEntries(entries.map(({ name, readings }) => [name, median(readings)]));
}

/** Results land here, so that the compiler cannot drop the work and memory stays in use. */
const kept = [];

/**
 * Milliseconds a call. Wall time counts other processes, and CPU time counts the collector's and
 * the compiler's threads; each only overstates, so the smaller is taken.
 */
function timeCalls(job, calls) {
  const cpuBefore = process.cpuUsage();
  const wallBefore = performance.now();
  for (let i = 0; i < calls; i++) kept[0] = job();
  const wall = performance.now() - wallBefore;
  const { user, system } = process.cpuUsage(cpuBefore);
  return Math.min(wall, (user + system) / 1000 || wall) / calls;
}

/** Median milliseconds a call of each synchronous job: `await time({ ours, peer })`. */
export function time(jobs, { rounds = 9, batchMs = 40 } = {}) {
  const probes = Object.entries(jobs).map(([name, job]) => {
    // Finding the size of a batch also warms the job up.
    let calls = 1;
    while (timeCalls(job, calls) * calls < batchMs) calls *= 2;
    timeCalls(job, calls);
    return [name, () => timeCalls(job, calls)];
  });
  return interleave(Object.fromEntries(probes), rounds);
}

function bytesInUse() {
  // Array buffers are released one collection late.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * Median bytes held by the result of each synchronous job. A small result needs several `copies` to
 * stand out from the heap's own drift. Needs `--expose-gc`.
 */
export function memory(jobs, { rounds = 3, copies = 1 } = {}) {
  const probes = Object.entries(jobs).map(([name, job]) => [
    name,
    () => {
      kept.length = 0;
      const before = bytesInUse();
      for (let i = 0; i < copies; i++) kept[i] = job();
      return (bytesInUse() - before) / copies;
    },
  ]);
  return interleave(Object.fromEntries(probes), rounds);
}
