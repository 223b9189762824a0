// The demo that staff try from the workbench. It is a catalogue of its own, so nothing invented reaches theirs.
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { issueCredential } from "../catalogue/access/credentials.ts";
import { findInstitute } from "../catalogue/access/institutes.ts";
import type { StaffContext } from "../catalogue/access/staff-context.ts";
import { addUser, listUsers } from "../catalogue/access/users.ts";
import { type Catalogue, openCatalogue } from "../catalogue/catalogue.ts";
import { withExclusiveLock } from "../catalogue/exclusive-lock.ts";
import { isId, newId } from "../model/records/id.ts";
import { problem } from "../problems/problem.ts";
import { ignoreNotFound } from "../store/files.ts";

const rootOf = ({ folder }: Catalogue) => join(folder, "trial-demo");
/** Names the finished demo. Each has a new folder, since a server may still hold the last one open. */
const pointerOf = (catalogue: Catalogue) => join(rootOf(catalogue), "current");

export async function trialFolder(catalogue: Catalogue): Promise<string | undefined> {
  const name = await readFile(pointerOf(catalogue), "utf8").catch(ignoreNotFound);
  return name && isId(name) ? join(rootOf(catalogue), name) : undefined;
}

export async function removeTrial(catalogue: Catalogue): Promise<void> {
  await rm(pointerOf(catalogue), { force: true });
  // Windows cannot delete a database that is open. The server deletes what is left when it closes that.
  await rm(rootOf(catalogue), { recursive: true, force: true }).catch(() => undefined);
}

async function createTrial(catalogue: Catalogue): Promise<string> {
  const { loadDemo } = await import("./load.ts");
  await removeTrial(catalogue);
  const name = newId();
  const demo = await openCatalogue(join(rootOf(catalogue), name));
  await loadDemo(demo).finally(() => demo.close());
  await writeFile(pointerOf(catalogue), name);
  return join(rootOf(catalogue), name);
}

/** Gives the secret of a session in the demo. It is an editor's, who cannot reach the server's folders or its mail. */
export async function enterTrial({ catalogue, user: { login, name } }: StaffContext): Promise<string> {
  const create = () => withExclusiveLock(catalogue, "demo", problem("demo-being-made"), () => createTrial(catalogue));
  const demo = await openCatalogue((await trialFolder(catalogue)) ?? (await create()));
  try {
    const institute = await findInstitute(demo, undefined);
    const [known] = await listUsers(demo, { login });
    const user = known ?? (await addUser(demo, { login, name, role: "editor", institute })).user;
    return (await issueCredential(demo, user, "session")).secret;
  } finally {
    await demo.close();
  }
}
