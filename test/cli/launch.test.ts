import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { documentsInRegistry } from "../../src/cli/desktop/documents.ts";
import { main } from "../support/cli.ts";
import { file, scratch } from "../support/scratch.ts";
import { afterFile } from "../support/tidy.ts";

/** A user whose browser only notes the addresses that it is given. */
function desktop() {
  const home = join(scratch(), "Zoë de Vries");
  mkdirSync(join(home, "Mes documents"), { recursive: true });
  file(".config/user-dirs.dirs", '# A comment\nXDG_DOCUMENTS_DIR="$HOME/Mes documents"\n', home);
  const visits = file("visits", "", home);
  const browser = file("browser", `#!/bin/sh\necho "$1" >> "${visits}"\n`, home);
  chmodSync(browser, 0o755);
  const visited = () => readFileSync(visits, "utf8").split("\n").slice(0, -1);
  return {
    catalogue: join(home, "Mes documents/Fototeca catalogue"),
    launch(port = 0) {
      const env = { HOME: home, BROWSER: browser, PORT: String(port) };
      const child = spawn(process.execPath, [main, "launch"], { env, stdio: "ignore" });
      const ended = once(child, "exit");
      afterFile(() => child.kill() && ended);
      return { child, ended };
    },
    async visits(count) {
      await expect.poll(() => visited().length, { timeout: 60_000 }).toBe(count);
      return visited();
    },
  };
}

test("two starts at once share one server and one set-up link, and a later one opens the workbench", async () => {
  const taken = createServer().listen(0, "127.0.0.1");
  await once(taken, "listening");
  afterFile(() => taken.close());
  const { port } = taken.address();
  const { launch, visits, catalogue } = desktop();
  const starts = [launch(port), launch(port)];
  const [link, secondLink] = await visits(2);
  expect(secondLink).toBe(link);
  expect(await Promise.race(starts.map(({ ended }) => ended))).toEqual([0, null]);
  const { origin, hash, port: chosen } = new URL(link);
  expect(Number(chosen)).toBeGreaterThan(port);
  expect(statSync(join(catalogue, "launch.lock.links")).mode & 0o077).toBe(0);

  const person = { instituteName: "Museum", name: "Keeper", login: "keeper", password: "an invented password" };
  const reply = await fetch(`${origin}/api/v1/setup`, {
    method: "POST",
    headers: { "content-type": "application/json", origin },
    body: JSON.stringify({ secret: hash.slice(1), ...person }),
  });
  expect(reply.status).toBe(200);
  launch(port);
  expect((await visits(3))[2]).toBe(`${origin}/staff`);

  const server = starts.find(({ child }) => child.exitCode === null);
  server.child.kill("SIGHUP");
  expect(await server.ended).toEqual([0, null]);
  expect(readdirSync(catalogue).filter((name) => /-wal$|\.links$/.test(name))).toEqual([]);
});

test("a start after a crash serves anew", async () => {
  const { launch, visits, catalogue } = desktop();
  const first = launch();
  await visits(1);
  first.child.kill("SIGKILL");
  await first.ended;
  expect(existsSync(join(catalogue, "launch.lock.links"))).toBe(true);
  launch();
  const [oldLink, newLink] = await visits(2);
  expect(newLink).not.toBe(oldLink);
  expect((await fetch(newLink)).status).toBe(200);
});

test("the documents folder is read from Windows' registry, with variables and accents", () => {
  const bytes = Buffer.from("%USERPROFILE%\\OneDrive - Musée\\Документы\0", "utf16le").toString("hex").match(/../g);
  const folded = `${bytes.slice(0, 20)},\\\r\n  ${bytes.slice(20)}`;
  const exported = `"My Music"="C:\\\\Music"\r\n"Personal"=hex(2):${folded}\r\n"Recent"="C:\\\\Recent"\r\n`;
  const env = { USERPROFILE: "C:\\Users\\Zoë" };
  expect(documentsInRegistry(exported, env)).toBe("C:\\Users\\Zoë\\OneDrive - Musée\\Документы");
  expect(documentsInRegistry('"Personal"="\\\\\\\\server\\\\Zoë"\r\n', env)).toBe("\\\\server\\Zoë");
  expect(documentsInRegistry('"Recent"="C:\\\\Recent"\r\n', env)).toBeUndefined();
});
