import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { beforeAll, expect, test } from "vitest";
import { setupRestoreApi } from "../../../src/api/restore.ts";
import { savedApi } from "../../../src/api/saved.ts";
import { authenticate } from "../../../src/catalogue/access/credentials.ts";
import {
  checkSetup,
  completeSetup,
  createSetupSecret,
  requireRestoreSecret,
} from "../../../src/catalogue/access/setup.ts";
import { signIn } from "../../../src/catalogue/access/sign-in.ts";
import { backUp } from "../../../src/catalogue/backup/back-up.ts";
import { choosePlace, describePlace } from "../../../src/catalogue/backup/place.ts";
import { restoreIntoNew } from "../../../src/catalogue/backup/restore-new.ts";
import { backupStatus } from "../../../src/catalogue/backup/status.ts";
import { admit, linkAccount } from "../../../src/catalogue/single-sign-on/accounts.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { archiveLists } from "../../../src/formats/archive/lists.ts";
import { createServer } from "../../../src/server/server.ts";
import { allIdentities } from "../../../src/store/accounts/identities.ts";
import { client, staffedCatalogue } from "../../support/api.ts";
import { emptyCatalogue, titles } from "../../support/catalogue.ts";
import { registeredOwner } from "../../support/owning.ts";
import { withRequests } from "../../support/requesting.ts";
import { scratch } from "../../support/scratch.ts";
import { afterFile } from "../../support/tidy.ts";

const PASSWORD = "an invented password";
const IDENTITY = { issuer: "https://login.example", subject: "s1" };
let source;
let path;

beforeAll(async () => {
  source = await withRequests(await staffedCatalogue());
  const { catalogue, as, add, edit, institute } = source;
  await edit(institute, { site: { registration: true, colour: "#1d5c8c" } });
  const { record } = await source.picture({ title: "Quay" });
  await source.ask([record]);
  await add("story", institute, { title: "A walk along the quay" });
  await as.editor.call(savedApi.saveSearch, { name: "Quays", parameters: "q=quay" });
  await as.editor.call(savedApi.changeList, { name: "To scan", selection: { ids: [record] } });
  await (await registeredOwner(source)).submitObject();
  await linkAccount(catalogue, as.cataloguer.user, IDENTITY);
  await choosePlace(catalogue, scratch());
  await backUp(catalogue);
  path = (await describePlace(catalogue)).backups[0].path;
}, 120_000);

/** All that people stored. Passwords, and what describes the installation, are left out. */
async function storedData({ store }) {
  const { mappings: _, ...lists } = archiveLists;
  const tables = { ...lists, revisions: { columns: ["record", "revision", "batch", "at", "document"] } };
  const data = {};
  for (const [table, { columns }] of Object.entries(tables)) {
    const query = sql`select ${sql.join(columns.map((name) => sql.id(name)))} from ${sql.id(table)} order by 1, 2`;
    data[table] = (await query.execute(store.db)).rows;
  }
  data.meta = data.meta.filter(({ name }) => !["files", "setup", "backups", "restored"].includes(name));
  return data;
}

async function setUpCatalogue(login) {
  const made = await emptyCatalogue();
  const secret = await createSetupSecret(made.catalogue);
  const setup = { secret, instituteName: "Placeholder", name: "Kim", login, password: PASSWORD };
  const session = { kind: "session", secret: await completeSetup(made.catalogue, setup) };
  return { ...made, secret, signedIn: () => authenticate(made.catalogue, session) };
}

/** Gives the session of someone whom a provider has vouched for. */
async function signOn(catalogue, role, institute = undefined) {
  const person = { ...IDENTITY, login: "ada", name: "Ada", groups: ["staff"] };
  return { kind: "session", secret: (await admit(catalogue, [{ group: "staff", role, institute }], person)).session };
}

test("the holder of the set-up link restores everything, and gets back in even after a restart", async () => {
  const { catalogue } = await emptyCatalogue();
  const server = await createServer(catalogue);
  afterFile(() => server.close());
  const { call, send } = client(server);
  const refusalOf = async (route, input) => (await send(route, input)).body.code;
  let secret = await createSetupSecret(catalogue);
  const { login } = source.as.administrator.user;
  const account = { login, password: PASSWORD };
  for (const [name, route] of Object.entries(setupRestoreApi)) {
    const input = { status: {}, signIn: account }[name] ?? { path };
    expect(await refusalOf(route, { ...input, secret: "a guess" }), name).toBe("setup-link-invalid");
  }
  expect(await refusalOf(setupRestoreApi.start, { secret, path: scratch() })).toBe("restore-not-a-backup");
  const contents = await call(setupRestoreApi.contents, { secret, path });
  expect(contents).toMatchObject({ institute: "Harbour Museum", items: 2, madeAt: "2030-06-01T12:00:00.000Z" });

  await call(setupRestoreApi.start, { secret, path });
  const status = () => call(setupRestoreApi.status, { secret });
  await expect.poll(async () => (await status()).working, { timeout: 120_000 }).toBe(false);
  expect(await status()).toMatchObject({ run: { outcome: { scans: contents.scans } }, lockedOut: [{ login }] });
  const data = await storedData(catalogue);
  expect(data).toEqual(await storedData(source.catalogue));
  expect([data.requests.length, data.meta.filter(({ name }) => /^(saved|list):/.test(name)).length]).toEqual([1, 3]);
  expect((await backupStatus(catalogue)).backup.state).toBe("not set up");
  expect(await refusalOf(setupRestoreApi.start, { secret, path })).toBe("restore-not-empty");

  secret = await createSetupSecret(catalogue);
  const editor = source.as.editor.user.login;
  expect(await refusalOf(setupRestoreApi.signIn, { secret, ...account, login: editor })).toBe("no-such-user");
  await call(setupRestoreApi.signIn, { secret, ...account });
  await signIn(catalogue, login, PASSWORD, "127.0.0.1");
  expect(await refusalOf(setupRestoreApi.signIn, { secret, ...account })).toBe("already-set-up");
  expect(await createSetupSecret(catalogue)).toBeUndefined();
}, 150_000);

test("an administrator who restores stays signed in, and a running index follows", async () => {
  const { login, id } = source.as.administrator.user;
  const { catalogue, staff, signedIn } = await setUpCatalogue(login);
  expect(await titles(staff, { kinds: ["institute"], text: "placeholder" })).toEqual(["Placeholder"]);
  await restoreIntoNew(catalogue, path);
  expect(await signedIn()).toMatchObject({ id, institute: source.institute });
  await signIn(catalogue, login, PASSWORD, "127.0.0.1");
  expect(await titles(staff, { kinds: ["institute"], text: "harbour" })).toEqual(["Harbour Museum"]);
  expect(await titles(staff, { kinds: ["institute"], text: "placeholder" })).not.toContain("Placeholder");
  expect(await titles(staff, "quay")).toEqual(["Quay"]);
  expect((await verifyCatalogue(catalogue)).faults).toEqual([]);
});

test("an account whose name is another's in the backup gets a number, and takes nothing from them", async () => {
  const { login } = source.as.editor.user;
  const { catalogue, signedIn } = await setUpCatalogue(login);
  await restoreIntoNew(catalogue, path);
  expect(await signedIn()).toMatchObject({ login: `${login}-2`, role: "administrator", institute: source.institute });
});

test("someone who restores after single sign-on is their old account again, at every sign-in", async () => {
  const { catalogue, add } = await emptyCatalogue();
  await add("institute", null, { name: "Placeholder" });
  const before = await signOn(catalogue, "administrator");
  await restoreIntoNew(catalogue, path);
  const expected = { id: source.as.cataloguer.user.id, role: "administrator" };
  expect(await authenticate(catalogue, before)).toMatchObject(expected);
  expect(await allIdentities(catalogue.store.db)).toEqual([{ ...IDENTITY, user: expected.id }]);
});

test("an old set-up link stays dead, whatever single sign-on then does to the administrators", async () => {
  const restored = await emptyCatalogue();
  const secret = await createSetupSecret(restored.catalogue);
  await restoreIntoNew(restored.catalogue, path);
  await requireRestoreSecret(restored.catalogue.store.db, secret);
  await signOn(restored.catalogue, "administrator", source.institute);
  await expect(requireRestoreSecret(restored.catalogue.store.db, secret)).rejects.toThrow();

  const { catalogue, signedIn, secret: used } = await setUpCatalogue("kim");
  await linkAccount(catalogue, await signedIn(), IDENTITY);
  await signOn(catalogue, "editor");
  await expect(checkSetup(catalogue, used)).rejects.toMatchObject({ code: "setup-link-invalid" });
});

test("a damaged backup, or a catalogue that has been worked in, is refused and nothing changes", async () => {
  const { catalogue, edit, signedIn } = await setUpCatalogue("kim");
  const damaged = scratch();
  cpSync(path, damaged, { recursive: true });
  const items = join(damaged, "data/records/item/0000");
  rmSync(join(items, readdirSync(items)[0]));
  await expect(restoreIntoNew(catalogue, damaged)).rejects.toMatchObject({ code: "restore-backup-damaged" });

  await edit((await signedIn()).institute, { description: "Our own words." });
  const before = await storedData(catalogue);
  await expect(restoreIntoNew(catalogue, path)).rejects.toMatchObject({ code: "restore-not-empty" });
  expect(await storedData(catalogue)).toEqual(before);
});
