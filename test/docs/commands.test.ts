import { execFile } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { issueCredential } from "../../src/catalogue/access/credentials.ts";
import { openCatalogue } from "../../src/index.ts";
import { staffedCatalogue } from "../support/api.ts";
import { main } from "../support/cli.ts";
import { picture } from "../support/importing.ts";
import { describeNeeding } from "../support/needs.ts";
import { file, scratch } from "../support/scratch.ts";
import { blocksOf, checkout, pages, shellLinesOf } from "./pages.ts";

const execute = promisify(execFile);

/** What never ends, or needs another machine or a place outside the folder. */
const LEFT_OUT = /^npm |fototeca .*\b(serve|worker)\b|:\/\/|[\s="']\/\w/;

/** The one page that makes its own files, and so runs more than `fototeca`. */
const START = "docs/reference/start.md";

const scriptOf = (page) =>
  shellLinesOf(page)
    .map((line) => line.replaceAll(" /backup", " backup").replace(/\s+# .*/, ""))
    .filter((line) => !LEFT_OUT.test(line) && (page === START || /^(npx )?fototeca /.test(line)))
    .join("\n")
    .replace(/^npx /gm, "")
    .trim();

let samples;
let env;

/** The files that the docs speak of, and in `full` a catalogue made of them. */
beforeAll(async () => {
  samples = scratch();
  const at = (name) => join(samples, name);
  const table = file("plates.csv", "reference code,title,date\nGP-1,The harbour,1905\n", samples);
  file("scans/GP-1.jpg", await picture("grey"), samples);
  file("docs/demo.jpg", readFileSync(join(checkout, "docs/demo.jpg")), samples);
  mkdirSync(at("backup"));
  const catalogue = await openCatalogue(at("full"));
  await catalogue.import([table], { images: at("scans"), approve: true });
  const exports = { "plates.xlsx": "xlsx", "records.mrc": "marc", "finding-aid.xml": "ead", "harvest.xml": "marcxml" };
  for (const [name, format] of Object.entries(exports)) await catalogue.export(at(name), { format });
  await catalogue.close();

  const bin = scratch();
  chmodSync(file("fototeca", `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n`, bin), 0o755);
  env = { PATH: bin + delimiter + process.env.PATH };
});

/** A page that imports nothing speaks of a catalogue that is there. */
function folderFor(code) {
  const folder = scratch();
  cpSync(samples, folder, { recursive: true });
  if (!code.includes("import")) cpSync(join(samples, "full"), join(folder, "catalogue"), { recursive: true });
  return folder;
}

/** `check` ends with 1 where it has findings, and a page may show just that. */
const runShell = (script) =>
  execute("bash", ["-euc", script.replace(/^fototeca check.*/gm, "$& | grep -E 'errors?, [0-9]+ warning'")], {
    cwd: folderFor(script),
    env,
  });

test.each(pages.filter((page) => page !== START && scriptOf(page)))("the commands of %s run", async (page) => {
  expect((await runShell(scriptOf(page))).stdout).not.toBe("");
});

test("the ten-minute start goes as it says", async () => {
  const { stdout, stderr } = await runShell(scriptOf(START));
  expect(stdout).toMatch(/3 created.*1 attached.*3 records found.*2 records found.*1 record found.*0 faults/s);
  expect(stderr).not.toContain("warning");
});

const programs = pages.flatMap((page) => blocksOf(page, "js").map((code) => [page, code]));

test.each(programs)("the program in %s runs", async (_page, code) => {
  const folder = folderFor(code);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(checkout, join(folder, "node_modules/fototeca"));
  const { stdout } = await execute(process.execPath, [file("example.mjs", code, folder)], { cwd: folder, env });
  expect(stdout).not.toBe("");
});

describeNeeding(["curl"], "the calls in docs/reference/api.md", () => {
  test("find a record and add one", async () => {
    const { catalogue, server, as, add, collection, staff } = await staffedCatalogue();
    await add("item", collection, { title: "The harbour" });
    const origin = await server.listen({ host: "127.0.0.1", port: 0 });
    const script = blocksOf("docs/reference/api.md", "sh").join("").replaceAll("http://127.0.0.1:8080", origin);
    const { secret } = await issueCredential(catalogue, as.cataloguer.user, "token", "Docs");
    const { stdout } = await execute("bash", ["-euc", script], {
      env: { ...env, TOKEN: secret, COLLECTION: collection },
    });
    expect(stdout).toContain("The harbour");
    expect((await staff.search({ text: "quay" })).total).toBe(1);
  });
});
