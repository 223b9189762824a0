// Kills processes at random moments of their work, and checks what they leave. Build first.
// See docs/contributing/testing.md.

import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs, promisify } from "node:util";
import pLimit from "p-limit";
import { jobs } from "./kill-test/jobs.mjs";
import { startPostgres } from "./servers.mjs";

const { values } = parseArgs({
  options: {
    kills: { type: "string", default: "200" },
    seed: { type: "string", default: "1839" },
    lanes: { type: "string", default: "2" },
    job: { type: "string", multiple: true, default: Object.keys(jobs) },
    postgres: { type: "boolean" },
    json: { type: "boolean" },
  },
});
const [kills, seed, lanes] = [values.kills, values.seed, values.lanes].map(Number);
if (![kills, seed, lanes].every((n) => Number.isInteger(n) && n > 0) || !values.job.every((name) => name in jobs)) {
  console.error(`--kills, --seed and --lanes take whole numbers, and --job one of: ${Object.keys(jobs).join(", ")}`);
  process.exit(2);
}

const rounds = fileURLToPath(new URL("kill-test/rounds.mjs", import.meta.url));
const postgres = values.postgres ? await startPostgres() : undefined;
const env = { ...process.env, FOTOTECA_KILL_POSTGRES: postgres?.url ?? "" };
const results = {};
async function testJob(name, index) {
  const remainder = kills % values.job.length;
  const killsForJob = Math.floor(kills / values.job.length) + (index < remainder ? 1 : 0);
  const args = [rounds, name, String(killsForJob), String(seed + index)];
  const running = promisify(execFile)(process.execPath, args, { env });
  running.child.stderr.pipe(process.stderr);
  results[name] = await running.then(
    ({ stdout }) => JSON.parse(stdout),
    () => ({ faults: 1 }),
  );
  if (!values.json) console.log(name, JSON.stringify(results[name]));
}
await pLimit(lanes)
  .map(values.job, testJob)
  .finally(() => postgres?.stop());

const total = {};
for (const [column, count] of Object.values(results).flatMap(Object.entries)) {
  total[column] = (total[column] ?? 0) + count;
}
if (values.json) console.log(JSON.stringify({ ...results, total }));
else console.table({ ...results, total });
process.exitCode = total.faults > 0 ? 1 : 0;
