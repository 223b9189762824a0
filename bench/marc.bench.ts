// Reading ISO 2709 beside its peers, each as a whole program. Needs Debian's yaz and libcatmandu-marc-perl.
// Usage: npm run bench -- marc [--items N] [--file FILE.mrc], after `npm run build`. The default is generated records.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { importGenerated } from "./catalogue/importing.ts";
import { MAIN, run } from "./program.ts";
import { scratchFolder } from "./scratch.ts";
import { formatCount, percentile, printHeader, printRow, rounds } from "./table.ts";

const { values: flags } = parseArgs({
  options: { items: { type: "string", default: "20000" }, file: { type: "string" } },
});

/** Like the peers, it parses each record and writes it out as text. */
const dump = `
  import { createReadStream } from "node:fs";
  import { readIso2709 } from "${new URL("../formats/marc/iso2709.js", pathToFileURL(MAIN))}";
  for await (const reading of readIso2709(createReadStream(process.argv[1]))) {
    if ("fault" in reading) throw new Error(reading.fault);
    process.stdout.write(JSON.stringify(reading.record) + "\\n");
  }`;

function convert(file: string, [program = "", ...args]: string[]): void {
  const input = openSync(file, "r");
  const { error, status } = spawnSync(program, args, { stdio: [input, "ignore", "inherit"] });
  closeSync(input);
  if (error || status !== 0) throw error ?? new Error(`${program} ended with ${status}.`);
}

const scratch = scratchFolder();
const file = flags.file ?? join(scratch, "generated.mrc");
if (!flags.file) {
  await importGenerated(join(scratch, "source"), Number(flags.items), scratch);
  await run("-c", join(scratch, "source"), "export", "--format", "marc", "--out", file);
}
const bytes = readFileSync(file);
const records = bytes.reduce((count, byte) => count + Number(byte === 0x1d), 0);
const readers = {
  "Fototeca's reader, to JSON": [process.execPath, "--input-type=module", "-e", dump, file],
  "`yaz-marcdump -o json`": ["yaz-marcdump", "-o", "json", file],
  "`catmandu convert MARC to JSON`": ["catmandu", "convert", "MARC", "to", "JSON"],
};
printHeader(`${formatCount(records)} records, ${formatCount(bytes.length / 1e6)} MB`, "Records a second");
for (const [name, command] of Object.entries(readers)) {
  try {
    const times = await rounds(3, 30, () => convert(file, command));
    printRow(name, formatCount((records * 1000) / percentile(times, 0.5)));
  } catch (error) {
    printRow(name, `not measured: ${error}`);
    process.exitCode = 1;
  }
}
const { seconds } = await run("-c", join(scratch, "target"), "import", file);
printRow("`fototeca import`: mapped, validated, stored and indexed", formatCount(records / seconds));
