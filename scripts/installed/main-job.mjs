// Import, serve, search, export, archive and restore, by the command line of an installed package.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { linksPrintedBy, PLATES, trySite } from "./site.mjs";

/** Enough for an import to write on a second thread. */
const MORE_ROWS = 6000;

function writeInput(folder, scan) {
  mkdirSync(folder, { recursive: true });
  const rows = Array.from({ length: MORE_ROWS }, (_, index) => `N-${index},Négatif ${index},${1880 + (index % 60)}\n`);
  writeFileSync(join(folder, "plates.csv"), PLATES + rows.join(""));
  cpSync(scan, join(folder, "scans/GP-1.jpg"));
}

async function tryServer(node, main, options) {
  const stdio = ["ignore", "pipe", "inherit"];
  const server = spawn(node, [main, "serve", "--port", "0", "--json"], { ...options, stdio });
  const ended = once(server, "exit");
  try {
    await trySite((await linksPrintedBy(server)).url);
  } finally {
    server.kill();
  }
  assert.deepEqual(await ended, [0, null]);
}

export async function tryMainJob({ node, main, folder, scan }) {
  const options = { cwd: folder, env: {} };
  const fototeca = async (...args) => {
    const { stdout } = await promisify(execFile)(node, [main, ...args, "--json"], options);
    return JSON.parse(stdout);
  };
  const exported = async (catalogue) => {
    await fototeca("export", "--catalogue", catalogue, "--format", "csv", "--out", `${catalogue}.csv`);
    return readFileSync(join(folder, `${catalogue}.csv`), "utf8");
  };

  writeInput(folder, scan);
  const report = await fototeca("import", "plates.csv", "--images", "scans", "--approve");
  assert.deepEqual([report.created, report.images.attached], [MORE_ROWS + 1, 1]);
  await tryServer(node, main, options);
  assert.equal((await fototeca("search", "negatif")).total, MORE_ROWS);
  const table = await exported("catalogue");
  assert.equal(table.match(/Négatif \d+/g).length, MORE_ROWS);
  await fototeca("archive", "bag");
  await fototeca("restore", "bag", "--catalogue", "restored");
  assert.ok((await exported("restored")) === table, "The restored catalogue exports another table.");
}
