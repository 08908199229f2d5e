import type { Timing } from './rows';

const WARM_UP_MS = 200;

/** Times contenders in turns, so that whatever else the machine does slows them all alike. */
export function race(contenders: Record<string, () => unknown>, { rounds = 15, turnMs = 15 } = {}): Timing[] {
  const entries = Object.entries(contenders).map(([name, work]) => {
    repeatFor(WARM_UP_MS, work);
    return { name, work, calls: repeatFor(turnMs, work), samples: [] as number[] };
  });
  for (let round = 0; round < rounds; round++) {
    for (const { work, calls, samples } of entries) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) work();
      samples.push((performance.now() - start) / calls);
    }
  }
  return entries.map(({ name, samples }) => summarise(name, samples));
}

function repeatFor(milliseconds: number, work: () => unknown): number {
  let calls = 0;
  for (const end = performance.now() + milliseconds; performance.now() < end; calls++) work();
  return calls;
}

export function summarise(name: string, samples: number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const [low, medianMs, high] = [0.25, 0.5, 0.75].map((share) => sorted[Math.floor(share * sorted.length)]);
  return { name, medianMs, spread: (high - low) / medianMs };
}
