// Installs the package as a stranger would, in an empty folder and with no compiler, and tries the command line, the
// server and the library. By default from `npm pack`'s tarball; with --git from this repository's last commit.
// Each --node VERSION runs the main job on that Node, from the same install, in place of the present one.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { tryMainJob } from "./installed/main-job.mjs";
import { PLATES } from "./installed/site.mjs";
import { installNode, npm } from "./npm.mjs";

Object.assign(process.env, { CC: "false", CXX: "false" });
const { values: options } = parseArgs({
  options: { git: { type: "boolean" }, node: { type: "string", multiple: true } },
});
const checkout = resolve(import.meta.dirname, "..");
const scan = join(checkout, "docs/demo.jpg");
const folder = mkdtempSync(join(tmpdir(), "fototeca-package-"));
const main = join(folder, "node_modules/fototeca/dist/cli/main.js");

function run(program, ...args) {
  const env = { PATH: process.env.PATH };
  return execFileSync(program, args, { cwd: folder, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function install() {
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  if (options.git) return npm(["install", `git+${pathToFileURL(checkout)}`], folder);
  const tarball = npm(["pack", "--pack-destination", folder], checkout).trim().split("\n").at(-1);
  npm(["install", "--prefer-offline", `./${tarball}`], folder);
}

/** npm's package `node` only installs this one. */
const nodeOfVersion = (version) =>
  join(installNode(`node-${process.platform}-${process.arch}`, version, join(folder, `node-${version}`)), "bin/node");

async function tryMainJobOn(node) {
  const version = run(node, "--version").trim();
  await tryMainJob({ node, main, scan, folder: join(folder, version) });
  console.log(`On Node ${version} it imports, serves, searches, exports, archives and restores.`);
}

function tryLibrary() {
  writeFileSync(join(folder, "plates.csv"), PLATES);
  cpSync(scan, join(folder, "scans/GP-1.jpg"));
  run(join(folder, "node_modules/.bin/fototeca"), "import", "plates.csv", "--images", "scans", "--approve");
  cpSync(join(checkout, "test/package/program.ts"), join(folder, "program.ts"));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", lib: ["es2023"], skipLibCheck: false };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
  execFileSync(join(checkout, "node_modules/.bin/tsc"), ["-p", folder], { stdio: "inherit" });
  run(process.execPath, "program.js");
  console.log("The installed package works as a command and as a typed library.");
}

try {
  install();
  tryLibrary();
  const nodes = options.node?.map(nodeOfVersion) ?? [process.execPath];
  const results = await Promise.allSettled(nodes.map(tryMainJobOn));
  for (const { reason } of results) if (reason) throw reason;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
