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
import { copyPlace, disconnected, removePlace } from "./places.mjs";
import { starts } from "./starts.mjs";
import { assertSame, assertSound, isSame, stateOf } from "./state.mjs";

const [name, kills, seed] = process.argv.slice(2);
const [job, check] = [jobs[name], checks[name]];
const root = mkdtempSync(join(tmpdir(), "fototeca-kill-"));
const victim = fileURLToPath(new URL("victim.mjs", import.meta.url));
const fractionFor = (round) => hash("sha256", `${seed} ${round}`, "buffer").readUInt32BE() / 2 ** 32;

async function inside(folder, later, work) {
  const catalogue = await openIn(folder, later);
  return work(catalogue).finally(() => catalogue.close());
}

/** Runs the job in a new copy. The delay counts from the beginning of the work, not of the process. */
async function run(folder, plan, delay) {
  await copyPlace(join(root, "start"), folder);
  const stdio = ["ignore", "pipe", "inherit"];
  const child = spawn(process.execPath, [victim, name, folder, JSON.stringify(plan)], { stdio });
  const said = [];
  let [began, took, timer] = [];
  createInterface(child.stdout).on("line", (line) => {
    said.push(line);
    if (line === "ended") took = performance.now() - began;
    if (line !== "began") return;
    began = performance.now();
    if (delay !== undefined) timer = setTimeout(() => child.kill("SIGKILL"), delay);
  });
  const [, signal] = await once(child, "close");
  clearTimeout(timer);
  assert(took !== undefined || (signal === "SIGKILL" && timer), "the process failed by itself");
  if (job.usesThread && took !== undefined) assert(said.includes("thread"), "the writer thread was not used");
  await disconnected(folder);
  const count = (word) => said.filter((line) => line === word).length;
  const done = Number(said.findLast((line) => /^\d+$/.test(line)) ?? 0);
  return { took, done, writing: count("writing") > count("written") };
}

/** Gives how much of the work the kill has left done. */
async function examine(round) {
  const { folder, before, after } = round;
  await check.unopened?.(round);
  return inside(folder, job.later, async (catalogue) => {
    await assertSound(catalogue);
    const state = await stateOf(catalogue);
    const left = isSame(state, before) ? "none" : isSame(state, after) ? "all" : "part";
    const known = new Set([...before, ...after]);
    assert.equal(
      state.find((line) => !known.has(line)),
      undefined,
      "a record is neither as before nor as after",
    );
    if (check.whole) assert.notEqual(left, "part", "it is neither whole nor absent");
    await check.killed?.({ ...round, catalogue, left });

    // A person who sees that a merge or a bulk edit has gone through does not repeat it.
    if (!(check.whole && left === "all")) {
      const work = await job.load();
      await work({ ...round, catalogue, announced: (step) => step(), acknowledge() {} });
    }
    assertSame(await stateOf(catalogue), after, "after running it again");
    await assertSound(catalogue);
    await check.finished?.({ ...round, catalogue });
    return left;
  });
}

const start = join(root, "start");
const plan = await inside(start, [], (catalogue) => starts[name](catalogue, start, join(root, "input")));
const before = await inside(start, [], stateOf);
let { took: span } = await run(join(root, "undisturbed"), plan);
const after = await inside(join(root, "undisturbed"), job.later, stateOf);
assert.equal(isSame(before, after), Boolean(check.keepsRecords), "the job does not do what it is meant to");

const tally = { kills: 0, "in a transaction": 0, "part done": 0, "too late": 0, faults: 0 };
for (let round = 0; tally.kills < Number(kills); round++) {
  const folder = join(root, `round-${round}`);
  const { took, done, writing } = await run(folder, plan, fractionFor(round) * span);
  const isLate = took !== undefined;
  if (isLate) span = took;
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
