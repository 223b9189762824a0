// Figures as a Markdown table, each row printed as soon as it is known.
export function printHeader(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

export const printRow = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);

export const formatCount = (value: number) => Math.round(value).toLocaleString("en-GB");

export const percentile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;

export const ms = (value: number) => `${value < 100 ? value.toFixed(1) : formatCount(value)} ms`;

export const formatPercentiles = (times: readonly number[]) =>
  `p50 ${ms(percentile(times, 0.5))}, p95 ${ms(percentile(times, 0.95))} (${formatCount(times.length)} times)`;

/** In milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The times of `count` rounds, or of as many as begin within `seconds`. */
export async function rounds(count: number, seconds: number, work: (round: number) => unknown): Promise<number[]> {
  const end = performance.now() + seconds * 1000;
  const times: number[] = [];
  while (times.length < count && performance.now() < end) times.push(await timed(() => work(times.length)));
  return times;
}

/** In the order of `parts`. One that fails gets a row that says so, and the others still run. */
export async function measureParts(parts: Record<string, () => Promise<unknown>>, wanted: string[]): Promise<void> {
  for (const [name, measure] of Object.entries(parts).filter(([each]) => wanted.includes(each))) {
    await measure().catch((error) => {
      printRow(name, "FAILED", "");
      console.error(error);
      process.exitCode = 1;
    });
  }
}
