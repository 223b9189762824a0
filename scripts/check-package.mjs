// Installs the package as a stranger would, in an empty folder, and tries the command line, the server and the library.
// By default from `npm pack`'s tarball, with the SQLite that is compiled here; with --git from this repository's last
// commit, running every install script, which may take minutes.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const checkout = resolve(import.meta.dirname, "..");
const folder = mkdtempSync(join(tmpdir(), "fototeca-package-"));
const fototeca = join(folder, "node_modules/.bin/fototeca");
// What `npm run` sets would point the inner npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(FOTOTECA_|npm_config_local)/.test(name)),
);

function run(program, args, cwd = folder) {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function install() {
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  if (process.argv.includes("--git")) return run("npm", ["install", `git+${pathToFileURL(checkout)}`]);
  const tarball = run("npm", ["pack", "--silent", "--pack-destination", folder], checkout).trim().split("\n").at(-1);
  run("npm", ["install", "--ignore-scripts", "--prefer-offline", `./${tarball}`]);
}

function tryImport() {
  writeFileSync(join(folder, "plates.csv"), "reference code,title,date\nGP-1,The harbour,c. 1905\n");
  cpSync(join(checkout, "docs/demo.jpg"), join(folder, "scans/GP-1.jpg"));
  const report = JSON.parse(run(fototeca, ["import", "plates.csv", "--images", "scans", "--approve", "--json"]));
  assert.deepEqual([report.created, report.images.attached], [1, 1]);
}

/** Fetches a page and every script, stylesheet and picture that it names. */
async function tryPage(address, ...wanted) {
  const page = await (await fetch(address)).text();
  for (const text of wanted) assert.ok(page.includes(text), `${address} lacks "${text}"`);
  for (const [, path] of page.matchAll(/(?:src|href)="(\/[^"]+\.(?:js|css|svg|jpg))"/g)) {
    const reply = await fetch(new URL(path, address));
    assert.ok(reply.ok && (await reply.arrayBuffer()).byteLength > 0, `${path} gave ${reply.status}`);
  }
}

async function tryServer() {
  const stdio = ["ignore", "pipe", "inherit"];
  const server = spawn(fototeca, ["serve", "--port", "0", "--json"], { cwd: folder, env, stdio });
  const ended = once(server, "exit");
  try {
    const [line] = await Promise.race([once(server.stdout, "data"), ended]);
    const { url } = JSON.parse(line);
    await tryPage(`${url}/search?q=GP-1`, "The harbour", ".jpg");
    await tryPage(`${url}/staff`, "workbench.js", "workbench.css");
  } finally {
    server.kill();
    await ended;
  }
}

function tryLibrary() {
  cpSync(join(checkout, "test/package/program.ts"), join(folder, "program.ts"));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2023", lib: ["es2023"], skipLibCheck: false };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
  execFileSync(join(checkout, "node_modules/.bin/tsc"), ["-p", folder], { stdio: "inherit" });
  run(process.execPath, ["program.js"]);
}

try {
  install();
  tryImport();
  await tryServer();
  tryLibrary();
  console.log("The installed package imports, serves, and works as a typed library.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
