import { logError } from "./log.ts";

/** Runs `work` now and at each interval, and logs its errors. Stopping waits for the latest run. */
export function repeatEvery(intervalMs: number, work: () => Promise<unknown>) {
  const run = () => work().catch(logError);
  let latest = run();
  const timer = setInterval(() => {
    latest = run();
  }, intervalMs).unref();
  return {
    async stop() {
      clearInterval(timer);
      await latest;
    },
  };
}
