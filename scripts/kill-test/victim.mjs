// The process that is killed. It says what it has reached in writes that cannot be left in a buffer.
import { writeSync } from "node:fs";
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
if (job.opensItself) await catalogue.close();

say("began");
await work({ catalogue, folder, plan: JSON.parse(plan), announced, done: 0, acknowledge: say });
say("ended");
process.exit(0);
