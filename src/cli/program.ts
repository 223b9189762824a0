// Each command declares its flags here and loads its work only when it runs, so that `--help` is instant.
import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { approveCommand, withdrawCommand } from "./commands/approve.ts";
import { archiveCommand } from "./commands/archive.ts";
import { batchesCommand } from "./commands/batches.ts";
import { checkCommand } from "./commands/check.ts";
import { dateCommand } from "./commands/date.ts";
import { demoCommand } from "./commands/demo.ts";
import { doctorCommand } from "./commands/doctor.ts";
import { elementsCommand } from "./commands/elements.ts";
import { eraseCommand, erasuresCommand } from "./commands/erase.ts";
import { exportCommand } from "./commands/export.ts";
import { harvestCommand } from "./commands/harvest.ts";
import { importCommand } from "./commands/import.ts";
import { launchCommand } from "./commands/launch.ts";
import { restoreCommand } from "./commands/restore.ts";
import { searchCommand } from "./commands/search.ts";
import { serveCommand } from "./commands/serve.ts";
import { undoCommand } from "./commands/undo.ts";
import { userCommand } from "./commands/user.ts";
import { verifyCommand } from "./commands/verify.ts";
import { workerCommand } from "./commands/worker.ts";

const commands = [
  importCommand,
  harvestCommand,
  searchCommand,
  approveCommand,
  withdrawCommand,
  checkCommand,
  exportCommand,
  batchesCommand,
  undoCommand,
  eraseCommand,
  erasuresCommand,
  dateCommand,
  elementsCommand,
  demoCommand,
  serveCommand,
  launchCommand,
  workerCommand,
  userCommand,
  doctorCommand,
  verifyCommand,
  archiveCommand,
  restoreCommand,
];

export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const catalogue = new Option("-c, --catalogue <place>", "the folder that holds everything, or postgres://…");
  const files = new Option("--files <place>", "where a new catalogue keeps scans: a folder, or s3://BUCKET/PREFIX");
  const root = new Command("fototeca")
    .description(description)
    .version(version)
    .addOption(catalogue.env("FOTOTECA_CATALOGUE").default("./catalogue"))
    .addOption(files.env("FOTOTECA_FILES"))
    .option("--json", "print the result as JSON")
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  for (const register of commands) register(root);
  return root;
}
