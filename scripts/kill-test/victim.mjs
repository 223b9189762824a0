// The process that is killed. It says what it has reached in writes that cannot be left in a buffer.
import { writeSync } from "node:fs";
import { WriterThread } from "../../dist/catalogue/write/thread.js";
import { jobs } from "./jobs.mjs";
import { openIn } from "./opening.mjs";

const [name, folder, plan] = process.argv.slice(2);
const say = (line) => writeSync(1, `${line}\n`);

async function announced(work) {
  say("writing");
  return work().finally(() => say("written"));
}

const job = jobs[name];
const work = await job.load();
const catalogue = await openIn(folder);
const { write } = catalogue.store;
catalogue.store.write = (step) => announced(() => write(step));
const { ready } = WriterThread.prototype;
WriterThread.prototype.ready = function (changes) {
  const writeStep = ready.call(this, changes);
  return () => announced(writeStep).then(() => say("thread"));
};
// An import whose thread fails warns, and goes on without it. That would not be the work that was to be tried.
if (job.usesThread) process.on("warning", () => process.exit(1));
if (job.opensItself) await catalogue.close();

say("began");
await work({ catalogue, folder, plan: JSON.parse(plan), announced, done: 0, acknowledge: say });
say("ended");
process.exit(0);
