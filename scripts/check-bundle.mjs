// Makes the Linux bundle, unpacks it with unzip, and uses it as a new user would, on a PATH that has no Node.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tryFirstUse } from "./installed/first-use.mjs";
import { linksPrintedBy } from "./installed/site.mjs";

const checkout = resolve(import.meta.dirname, "..");
const folder = mkdtempSync(join(tmpdir(), "fototeca-bundle-"));
const home = join(folder, "Zoë's home");
const bin = join(folder, "bin");
const visits = join(folder, "visits");

function unpackBundle() {
  const bundle = [join(checkout, "scripts/bundle.mjs"), "linux-x64", "--uncompressed", "--out", folder];
  execFileSync(process.execPath, bundle, { stdio: "inherit" });
  const [zip] = readdirSync(folder);
  mkdirSync(join(home, "Documents"), { recursive: true });
  execFileSync("unzip", ["-q", join(folder, zip), "-d", join(home, "Mes téléchargements")]);
  return join(home, "Mes téléchargements/Fototeca/Start Fototeca.sh");
}

/** The PATH holds only what the launcher needs, and a browser that notes the addresses it is given. */
function makePath() {
  mkdirSync(bin);
  symlinkSync("/usr/bin/dirname", join(bin, "dirname"));
  writeFileSync(visits, "");
  writeFileSync(join(bin, "xdg-open"), `#!/bin/sh\necho "$1" >> "${visits}"\n`, { mode: 0o755 });
}

async function browserVisits(count) {
  const visited = () => readFileSync(visits, "utf8").split("\n").slice(0, -1);
  for (let tries = 0; tries < 300 && visited().length < count; tries++) await sleep(100);
  return visited();
}

async function tryLauncher(launcher) {
  const options = { cwd: "/", env: { HOME: home, PATH: bin, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] };
  const server = spawn(launcher, ["--json"], { ...options, detached: true });
  const closed = once(server, "close");
  try {
    const { url, setup } = await linksPrintedBy(server);
    assert.deepEqual(await browserVisits(1), [setup]);
    execFileSync(launcher, options);
    assert.deepEqual(await browserVisits(2), [setup, setup]);
    await tryFirstUse(setup, join(checkout, "docs/demo.jpg"));
    execFileSync(launcher, options);
    assert.deepEqual(await browserVisits(3), [setup, setup, `${url}/staff`]);
    assert.ok(existsSync(join(home, "Documents/Fototeca catalogue/catalogue.sqlite")));
  } finally {
    // As closing its window does, this reaches the launcher and all that it has started.
    if (server.exitCode === null) process.kill(-server.pid, "SIGHUP");
    await closed;
  }
}

try {
  const launcher = unpackBundle();
  makePath();
  await tryLauncher(launcher);
  console.log("The Linux bundle starts, sets up and imports without Node, and a second start opens the first.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
