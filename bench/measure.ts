/** One figure: a ratio to a peer measured in the same run, beside the target that it should meet. */
export interface Measurement {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
  /** The raw figures behind the ratio. */
  detail: string;
}

/** Each `NAME.bench.ts` exports one of these as `run`. */
export type Benchmark = () => AsyncIterable<Measurement>;

/** The shortest of a few runs, in seconds: noise only ever adds time. */
export async function seconds(work: () => unknown, runs = 3): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, (performance.now() - start) / 1000);
  }
  return best;
}
