// Works on a catalogue's queue, and dies without warning once a job's partial files are on disk.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { startUploadWorker } from "../../../src/catalogue/scans/worker.ts";

const work = join(process.argv[2], "work");
startUploadWorker(await openCatalogue(process.argv[2]), { lease: 500 });
setInterval(() => existsSync(work) && readdirSync(work).length > 0 && process.kill(process.pid, "SIGKILL"), 1);
