// The rounds of one job. Each starts from a copy of the same folder, and must end as an undisturbed run does.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { hash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { checks } from "./checks.mjs";
import { jobs } from "./jobs.mjs";
import { openIn } from "./opening.mjs";
import { copyPlace, removePlace, waitForDisconnect } from "./places.mjs";
import { starts } from "./starts.mjs";
import { assertNoFaults, assertSame, isSame, stateOf } from "./state.mjs";

const [name, kills, seed] = process.argv.slice(2);
const [job, check] = [jobs[name], checks[name]];
const root = mkdtempSync(join(tmpdir(), "fototeca-kill-"));
const victim = fileURLToPath(new URL("victim.mjs", import.meta.url));
const fractionFor = (round) => hash("sha256", `${seed} ${round}`, "buffer").readUInt32BE() / 2 ** 32;

async function withCatalogue(folder, extraMigrations, work) {
  const catalogue = await openIn(folder, extraMigrations);
  return work(catalogue).finally(() => catalogue.close());
}

/** Runs the job in a new copy. The delay counts from the beginning of the work, not of the process. */
async function run(folder, plan, delay) {
  await copyPlace(join(root, "start"), folder);
  const stdio = ["ignore", "pipe", "inherit"];
  const child = spawn(process.execPath, [victim, name, folder, JSON.stringify(plan)], { stdio });
  const outputLines = [];
  let began;
  let took;
  let timer;
  createInterface(child.stdout).on("line", (line) => {
    outputLines.push(line);
    if (line === "ended") took = performance.now() - began;
    if (line !== "began") return;
    began = performance.now();
    if (delay !== undefined) timer = setTimeout(() => child.kill("SIGKILL"), delay);
  });
  const [, signal] = await once(child, "close");
  clearTimeout(timer);
  assert(took !== undefined || (signal === "SIGKILL" && timer), "the process failed by itself");
  if (job.usesThread && took !== undefined) assert(outputLines.includes("thread"), "the writer thread was not used");
  await waitForDisconnect(folder);
  const count = (word) => outputLines.filter((line) => line === word).length;
  const done = Number(outputLines.findLast((line) => /^\d+$/.test(line)) ?? 0);
  return { took, done, writing: count("writing") > count("written") };
}

/**
 * Checks what a kill left, runs the job again and checks the result. Returns how much work was left done: none, part or
 * all.
 */
async function examine(round) {
  const { folder, before, after } = round;
  await check.unopened?.(round);
  return withCatalogue(folder, job.extraMigrations, async (catalogue) => {
    await assertNoFaults(catalogue);
    const state = await stateOf(catalogue);
    const left = isSame(state, before) ? "none" : isSame(state, after) ? "all" : "part";
    const known = new Set([...before, ...after]);
    assert.equal(
      state.find((line) => !known.has(line)),
      undefined,
      "a record is neither as before nor as after",
    );
    if (check.atomic) assert.notEqual(left, "part", "it is neither whole nor absent");
    await check.killed?.({ ...round, catalogue, left });

    // A person who sees that a merge or a bulk edit has gone through does not repeat it.
    if (!(check.atomic && left === "all")) {
      const work = await job.load();
      await work({ ...round, catalogue, announced: (step) => step(), acknowledge() {} });
    }
    assertSame(await stateOf(catalogue), after, "after running it again");
    await assertNoFaults(catalogue);
    await check.finished?.({ ...round, catalogue });
    return left;
  });
}

const start = join(root, "start");
const plan = await withCatalogue(start, [], (catalogue) => starts[name](catalogue, start, join(root, "input")));
const before = await withCatalogue(start, [], stateOf);
let { took: duration } = await run(join(root, "undisturbed"), plan);
const after = await withCatalogue(join(root, "undisturbed"), job.extraMigrations, stateOf);
assert.equal(isSame(before, after), Boolean(check.keepsRecords), "the job does not do what it is meant to");

const tally = { kills: 0, "in a transaction": 0, "part done": 0, "too late": 0, faults: 0 };
for (let round = 0; tally.kills < Number(kills); round++) {
  const folder = join(root, `round-${round}`);
  const { took, done, writing } = await run(folder, plan, fractionFor(round) * duration);
  const isLate = took !== undefined;
  if (isLate) duration = took;
  tally[isLate ? "too late" : "kills"]++;
  tally["in a transaction"] += Number(writing && !isLate);
  try {
    if (!isLate && (await examine({ folder, plan, before, after, done })) === "part") tally["part done"]++;
    await removePlace(folder);
  } catch (error) {
    tally.faults++;
    console.error(`${name}, kept in ${folder}:`, error);
  }
}
if (tally.faults === 0) rmSync(root, { recursive: true });
console.log(JSON.stringify(tally));
