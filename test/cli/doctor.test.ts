import { hash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { mailApi } from "../../src/api/mail.ts";
import { peopleApi } from "../../src/api/people.ts";
import { changeBackupState, recordAttempt } from "../../src/catalogue/backup/state.ts";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { examineInstallation } from "../../src/catalogue/doctor/doctor.ts";
import { problem } from "../../src/problems/problem.ts";
import { createServer } from "../../src/server/server.ts";
import { unsentMail, updateMail } from "../../src/store/mail.ts";
import { writeMeta } from "../../src/store/meta.ts";
import { migrations } from "../../src/store/migrations.ts";
import { openStore } from "../../src/store/store.ts";
import { site } from "../site/support.ts";
import { staffedCatalogue } from "../support/api.ts";
import { commandLine } from "../support/cli.ts";
import { describeNeeding } from "../support/needs.ts";
import { freePort, nginxFromDocs } from "../support/nginx.ts";
import { oidcProvider } from "../support/oidc.ts";
import { file, scratch } from "../support/scratch.ts";
import { smtpServer } from "../support/smtp.ts";
import { afterFile } from "../support/tidy.ts";

let made;
let folder;

beforeAll(async () => {
  made = await site();
  await made.scan(await made.add("item", made.collection, { title: "Quay" }), { width: 60, height: 40 });
  folder = made.catalogue.folder;
});

const examine = (location, options = {}) => examineInstallation(location, { minFree: 0, environment: {}, ...options });

/** What one check says, as "status code". */
async function verdicts(check, location, options = {}) {
  const { checks } = await examine(location, options);
  return checks
    .filter((each) => each.check === check)
    .map(({ status, code }) => `${status} ${code.replace("doctor-", "")}`);
}

function copyOfCatalogue() {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

const contentsOf = (root) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => `${join(parentPath, name)} ${hash("sha1", readFileSync(join(parentPath, name)))}`);

async function listening(options, port = 0) {
  const server = await createServer(made.catalogue, { worker: false, ...options });
  afterFile(() => server.close());
  return server.listen({ host: "127.0.0.1", port });
}

test("the command prints a line for each check, and its status says whether one failed", async () => {
  const sound = await commandLine(folder).run(["doctor", "--min-free", "0"]);
  expect(sound.stdout).toMatch(/^ok +database .*^ok +files .*the newest scan.*^0 failures/ms);
  expect(sound.status).toBe(0);

  const missing = commandLine();
  const { status, stdout } = await missing.run(["doctor", "--json"]);
  expect([status, existsSync(missing.folder)]).toEqual([1, false]);
  expect(JSON.parse(stdout).checks[0]).toMatchObject({
    check: "database",
    status: "failed",
    code: "doctor-no-catalogue",
  });
});

describe("the database", () => {
  test.each([
    [1, "warning format-old"],
    [migrations.length, "ok database-sound"],
  ])("of format %i is left byte for byte as it was", async (format, verdict) => {
    const place = scratch();
    await (await openStore(place, migrations.slice(0, format))).close();
    const before = contentsOf(place);
    expect(await verdicts("database", place)).toEqual([verdict]);
    expect(contentsOf(place)).toEqual(before);
  });

  test("fails if it is too new, no database or damaged, and the other checks go on", async () => {
    const place = scratch();
    const store = await openStore(place);
    await store.write((db) => writeMeta(db, "format", "99"));
    await store.close();
    expect(await verdicts("database", place)).toEqual(["failed catalogue-format-too-new"]);

    const damaged = scratch();
    await (await openStore(damaged)).close();
    const bytes = readFileSync(join(damaged, "catalogue.sqlite"));
    writeFileSync(join(damaged, "catalogue.sqlite"), bytes.fill(7, bytes.length / 2, bytes.length / 2 + 16_384));
    expect(await verdicts("database", damaged)).toEqual(["failed sqlite-unusable"]);

    file("catalogue.sqlite", "Not a database. ".repeat(100), place);
    expect(await verdicts("database", place)).toEqual(["failed sqlite-unusable"]);
    expect(await verdicts("disk", place)).toEqual(["ok disk-ok"]);
    expect(await verdicts("mail", place)).toEqual(["skipped needs-catalogue"]);
  });

  test("fails if PostgreSQL does not answer, and the password is not shown", async () => {
    const report = await examine(`postgres://fototeca:hidden-word@127.0.0.1:${await freePort()}/fototeca`);
    expect(report.checks[0]).toMatchObject({ status: "failed", code: "doctor-postgres-unusable" });
    expect(JSON.stringify(report)).not.toContain("hidden-word");
  });

  // Root may write anywhere.
  test.skipIf(process.getuid?.() === 0)("fails if this user cannot write to it", async () => {
    const copy = copyOfCatalogue();
    chmodSync(join(copy, "catalogue.sqlite"), 0o444);
    expect(await verdicts("database", copy)).toEqual(["failed not-writable"]);
  });
});

test("the file store fails if scans are missing, it is not mounted, or another is named", async () => {
  const copy = copyOfCatalogue();
  expect(await verdicts("files", copy)).toEqual(["ok files-ok"]);
  rmSync(join(copy, "originals"), { recursive: true });
  expect(await verdicts("files", copy)).toEqual(["failed scans-missing"]);

  const [place, files] = [scratch(), scratch()];
  await (await openCatalogue(place, { files })).close();
  expect(await verdicts("files", place, { files })).toEqual(["ok files-ok"]);
  expect(await verdicts("files", place, { files: scratch() })).toEqual(["failed files-location-differs"]);
  rmSync(files, { recursive: true });
  expect(await verdicts("files", place)).toEqual(["failed folder-marker-missing"]);
  expect(await verdicts("database", place)).toEqual(["ok database-sound"]);
});

test("a disk fails if it has less room than is wanted", async () => {
  expect(await verdicts("disk", folder, { minFree: 1e9 })).toEqual(["failed disk-low"]);
});

test("the base URL must lead, without a redirect, to a Fototeca that knows it", async () => {
  const of = (baseUrl) => verdicts("base URL", folder, { baseUrl });
  const port = await freePort();
  const baseUrl = `http://127.0.0.1:${port}/photos`;
  expect(await of(undefined)).toEqual(["skipped no-base-url"]);
  expect(await of("museum.example")).toEqual(["failed invalid-base-url"]);
  expect(await of(baseUrl)).toEqual(["failed unreachable"]);
  const origin = await listening({ baseUrl }, port);
  expect(await of(`${baseUrl}/`)).toEqual(["ok base-url-ok"]);
  expect(await verdicts("proxy", folder, { baseUrl })).toEqual(["skipped no-proxy"]);
  expect(await of(origin)).toEqual(["failed base-url-differs"]);
  expect(await of(`${origin}/other`)).toEqual(["failed not-fototeca"]);
  expect(await of(await listening({}))).toEqual(["warning server-without-base-url"]);

  const redirector = createHttpServer(({ url }, response) =>
    response.writeHead(301, { location: baseUrl + url }).end(),
  );
  await once(redirector.listen(0, "127.0.0.1"), "listening");
  afterFile(() => redirector.close());
  expect(await of(`http://127.0.0.1:${redirector.address().port}`)).toEqual(["failed redirected"]);
});

describeNeeding(["nginx", "openssl"], "behind the docs' nginx", () => {
  /** Without TLS, since this process cannot be told to trust another certificate. */
  async function behind(change, options = {}) {
    const port = await freePort();
    const baseUrl = `http://127.0.0.1:${port}/photos`;
    const upstream = await listening({ baseUrl, ...options });
    await nginxFromDocs(port, upstream, (example) => change(example.replace(" ssl;", ";")));
    return verdicts("proxy", folder, { baseUrl });
  }

  test.each([
    ["$proxy_add_x_forwarded_for", '""', ["failed forwarded-for-missing", "ok upload-ok"]],
    [/.*X-Forwarded-For.*/, "", ["failed forwarded-for-unchanged", "ok upload-ok"]],
    ["Host $host", "Host backend", ["warning host-changed", "ok upload-ok"]],
    ["$scheme", "https", ["warning forwarded-proto-wrong", "ok upload-ok"]],
    ["16g", "100m", ["ok headers-ok", "warning upload-refused"]],
    [/.*client_max_body_size.*/, "", ["ok headers-ok", "failed upload-refused"]],
  ])("with %s changed to '%s'", async (from, to, expected) => {
    expect(await behind((example) => example.replace(from, to))).toEqual(expected);
  });

  test("a proxy that is not trusted fails", async () => {
    expect(await behind((example) => example, { trustProxy: "none" })).toContain("failed proxy-untrusted");
  });

  test("a certificate that nobody vouches for, and a server that is down, are told apart", async () => {
    const [secure, plain] = [await freePort(), await freePort()];
    const upstream = `http://127.0.0.1:${await freePort()}`;
    await nginxFromDocs(secure, upstream);
    await nginxFromDocs(plain, upstream, (example) => example.replace(" ssl;", ";"));
    const of = (origin) => verdicts("base URL", folder, { baseUrl: `${origin}/photos` });
    expect(await of(`https://127.0.0.1:${secure}`)).toEqual(["failed certificate"]);
    expect(await of(`http://127.0.0.1:${plain}`)).toEqual(["failed bad-gateway"]);
  });
});

test("mail is tried without sending, and a wrong password is not shown", async () => {
  const { catalogue, institute, as } = await staffedCatalogue();
  const smtp = await smtpServer();
  expect(await verdicts("mail", catalogue.folder)).toEqual(["skipped mail-off"]);
  await as.administrator.call(mailApi.save, smtp.settings);
  expect(await verdicts("mail", catalogue.folder)).toEqual(["ok mail-ok"]);

  const { id } = as.editor.user;
  await as.administrator.call(peopleApi.change, { id, email: "editor@museum.example" });
  await as.administrator.call(peopleApi.invite, { id });
  const [invitation] = await unsentMail(catalogue.store.db, institute);
  await catalogue.store.write((db) => updateMail(db, invitation.id, { failure: "{}" }));
  await as.administrator.call(mailApi.save, { ...smtp.settings, password: "a wrong word" });
  expect(await verdicts("mail", catalogue.folder)).toEqual(["failed mail-failed", "warning mail-undelivered"]);
  expect(JSON.stringify(await examine(catalogue.folder))).not.toContain("a wrong word");
  expect(smtp.inbox).toEqual([]);
});

test("backups fail if they are overdue, the last one failed, or their place is away", async () => {
  const { catalogue } = made;
  const of = () => verdicts("backups", folder);
  expect(await of()).toEqual(["warning task-not-set-up", "warning task-not-set-up"]);
  const place = scratch();
  await changeBackupState(catalogue, () => ({ folder: place, configuredAt: "2001-01-01T00:00:00Z" }));
  expect(await of()).toEqual(["failed task-overdue", "failed task-overdue"]);
  const attempt = { at: new Date().toISOString(), isFinished: true, failure: null, faults: [] };
  await recordAttempt(catalogue, "backup", attempt);
  await recordAttempt(catalogue, "fixity", { ...attempt, failure: problem("server-failure") });
  expect(await of()).toEqual(["ok task-ok", "failed task-failed"]);
  rmSync(place, { recursive: true });
  expect(await of()).toContain("failed backup-place-away");
});

test("single sign-on fails on its settings, its secret, an institute or its provider", async () => {
  const baseUrl = await listening({});
  const provider = await oidcProvider(baseUrl);
  const of = (change) =>
    verdicts("single sign-on", folder, { baseUrl, environment: { ...provider.environment, ...change } });
  expect(await verdicts("single sign-on", folder)).toEqual(["skipped sign-on-off"]);
  expect(await of({})).toEqual(["ok sign-on-ok"]);
  expect(await of({ FOTOTECA_OIDC_ROLES: "staff" })).toEqual(["failed sign-on-rule-invalid"]);
  expect(await of({ FOTOTECA_OIDC_ROLES: "staff=editor@Nowhere" })).toContain("failed sign-on-institute");
  expect(await of({ FOTOTECA_OIDC_CLIENT_SECRET: "wrong" })).toEqual(["failed sign-on-client-refused"]);
  expect(await of({ FOTOTECA_OIDC_ISSUER: `${provider.issuer}/other` })).toEqual(["failed sign-on-unreachable"]);
});
