import { availableParallelism } from "node:os";

/** A decode holds a thread of Node's pool, which also reads files: two are left for that. */
export const DECODER_COUNT = Math.max(
  1,
  Math.min(availableParallelism(), (Number(process.env.UV_THREADPOOL_SIZE) || 4) - 2),
);

/** Gives a function that runs work in the order asked, at most `most` at a time. */
export function limitConcurrency(maxConcurrent: number) {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async <Result>(work: () => Promise<Result>): Promise<Result> => {
    if (running < maxConcurrent) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/** Like Promise.all, but nothing is still running when it fails. */
export async function awaitAll<Work extends readonly unknown[] | []>(work: Work) {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** Works through a list, as many at a time as there are decoders. */
export async function mapConcurrent<Each>(all: readonly Each[], work: (each: Each, done: number) => Promise<void>) {
  const queue = all.entries();
  async function worker() {
    for (const [done, each] of queue) await work(each, done);
  }
  await awaitAll(Array.from({ length: DECODER_COUNT }, worker));
}
