import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { beforeAll, expect, test, vi } from "vitest";
import { mailApi } from "../../src/api/mail.ts";
import { peopleApi } from "../../src/api/people.ts";
import { sessionApi } from "../../src/api/session.ts";
import { listUsers, resetPassword } from "../../src/catalogue/access/users.ts";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { restoreCatalogue } from "../../src/catalogue/archive/restore.ts";
import { linkAccount, unlinkAccount } from "../../src/catalogue/single-sign-on/accounts.ts";
import { readSignOnSettings } from "../../src/catalogue/single-sign-on/settings.ts";
import { createServer } from "../../src/server/server.ts";
import { NO_PASSWORD, passwordHashOf, setPasswordHash } from "../../src/store/accounts/users.ts";
import { unsentMail } from "../../src/store/mail.ts";
import { client, staffedCatalogue } from "../support/api.ts";
import { emptyCatalogue } from "../support/catalogue.ts";
import { CLIENT_SECRET, oidcProvider } from "../support/oidc.ts";
import { scratch } from "../support/scratch.ts";
import { afterFile } from "../support/tidy.ts";

const baseUrl = "https://museum.example/photos";
const CURATORS = "cn=curators,ou=groups";

let provider;
let made;

beforeAll(async () => {
  provider = await oidcProvider(baseUrl);
  made = await staffedCatalogue({ baseUrl, environment: provider.environment });
});

async function serverWith(settings, catalogue = made.catalogue) {
  const server = await createServer(catalogue, { baseUrl, environment: { ...provider.environment, ...settings } });
  afterFile(() => server.close());
  return server;
}

const cookiesOf = ({ cookies }) => Object.fromEntries(cookies.map(({ name, value }) => [name, value]));

async function begin(server = made.server, query = "") {
  const response = await server.inject(`/photos/staff/sso/start${query}`);
  return { response, address: response.headers.location, cookies: cookiesOf(response) };
}

/** Gives where the browser ends up, and who it then is. */
async function finish(callback, cookies, server = made.server) {
  const response = await server.inject({ url: callback.pathname + callback.search, cookies });
  const secret = cookiesOf(response)["fototeca-session"];
  const api = client(server, { cookie: `fototeca-session=${secret}`, "x-fototeca-request": "1" });
  const { user } = (await api.send(sessionApi.current)).body;
  const { location } = response.headers;
  return { response, location, refusal: location.split("/staff/not-signed-in?reason=")[1], api, user };
}

async function signIn(subject, claims, { server = made.server, at = provider, query = "" } = {}) {
  at.accounts[subject] = claims;
  const { address, cookies } = await begin(server, query);
  return finish(await at.signInAs(subject, address), cookies, server);
}

async function logOf(work) {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    await work();
    return write.mock.calls.join("");
  } finally {
    write.mockRestore();
  }
}

test("the first sign-in makes an account with the highest role of the groups, and leads back to the screen", async () => {
  const claims = { name: "First Curator", preferred_username: "Curator", groups: ["other", "volunteers", CURATORS] };
  const { user, location, response } = await signIn("s1", claims, { query: "?screen=/catalogue%3Fq%3Dquay" });
  expect(user).toMatchObject({ login: "curator", name: "First Curator", role: "editor", institute: made.institute });
  expect(location).toBe("/photos/staff/catalogue?q=quay");
  const session = response.cookies.find(({ name }) => name === "fototeca-session");
  expect(session).toMatchObject({ path: "/photos/api/v1", secure: true, httpOnly: true });
  const people = await made.as.administrator.call(peopleApi.list);
  expect(people.filter(({ usesSingleSignOn }) => usesSingleSignOn).map(({ id }) => id)).toEqual([user.id]);
});

test("the screen to return to cannot be another site", async () => {
  for (const screen of ["https://other.example", "@other.example", "/a%0d%0aSet-Cookie:x"]) {
    const { location } = await signIn("s1", { groups: ["it"] }, { query: `?screen=${screen}` });
    expect(location).toBe("/photos/staff");
  }
});

test("role and name are read at each sign-in, and leaving the groups ends sessions and tokens", async () => {
  const first = await signIn("s2", { name: "Old Name", groups: ["it"] });
  const { secret } = await first.api.call(sessionApi.addToken, { label: "A script" });
  const second = await signIn("s2", { name: "New Name", groups: "volunteers" });
  expect(second.user).toEqual({ ...first.user, name: "New Name", role: "contributor" });
  expect(await first.api.status(peopleApi.list)).toBe(403);

  const log = await logOf(async () =>
    expect((await signIn("s2", { groups: ["IT"] })).refusal).toBe("sign-on-no-group"),
  );
  expect(log).toMatch(/"subject":"s2".*"groups":\["IT"\]/);
  expect(await second.api.status(sessionApi.current)).toBe(401);
  expect(await client(made.server, { authorization: `Bearer ${secret}` }).status(sessionApi.current)).toBe(401);
});

test("someone in no group gets no account, and someone shut out stays out", async () => {
  const { user } = await signIn("s3", { groups: ["it"] });
  await made.as.administrator.call(peopleApi.change, { id: user.id, disabled: true });
  const before = await listUsers(made.catalogue);
  await logOf(async () => {
    expect(await signIn("stranger", {})).toMatchObject({ refusal: "sign-on-no-group", user: undefined });
    expect(await signIn("s3", { groups: ["it"] })).toMatchObject({ refusal: "sign-on-shut-out", user: undefined });
  });
  expect((await signIn("cancel", {})).refusal).toBe("sign-on-denied");
  expect(await listUsers(made.catalogue)).toEqual(before);
});

test("a matching name or e-mail address takes no account over, and the local one goes on working", async () => {
  const login = "keeper@museum.example";
  const local = await made.as.administrator.call(peopleApi.add, {
    login,
    name: "Keeper",
    role: "editor",
    email: login,
  });
  const claims = { name: "Keeper", preferred_username: login, email: login, groups: ["volunteers"] };
  expect((await signIn(login, claims)).user).toMatchObject({ login: `${login}-2`, role: "contributor" });
  expect(await listUsers(made.catalogue, { login })).toEqual([local.user]);
  expect(await made.as.nobody.status(sessionApi.signIn, { login, password: local.password })).toBe(200);
});

test("the same subject at another issuer is another person; claims may be nested, and in the ID token", async () => {
  const { user } = await signIn("s4", { groups: ["it"] });
  const other = await oidcProvider(baseUrl, {
    conformIdTokenClaims: false,
    features: { devInteractions: { enabled: false }, userinfo: { enabled: false } },
    clientAuthMethods: ["client_secret_basic"],
  });
  const server = await serverWith({ ...other.environment, FOTOTECA_OIDC_GROUPS_CLAIM: "realm_access.roles" });
  const namesake = await signIn("s4", { realm_access: { roles: ["volunteers"] } }, { server, at: other });
  expect(namesake.user).toMatchObject({ login: "s4-2", role: "contributor" });
  expect(await listUsers(made.catalogue, { id: user.id })).toEqual([user]);
});

test("such an account cannot be given a password or another role", async () => {
  const { administrator, nobody } = made.as;
  const { user } = await signIn("s5", { email: "five@museum.example", groups: ["volunteers"] });
  const { id, login } = user;
  const codeOf = async (route, input) => (await administrator.send(route, input)).body.code;
  expect(await codeOf(peopleApi.reset, { id })).toBe("sign-on-has-no-password");
  expect(await codeOf(peopleApi.invite, { id })).toBe("sign-on-has-no-password");
  expect(await codeOf(peopleApi.change, { id, role: "editor" })).toBe("sign-on-sets-role");
  expect(await nobody.status(sessionApi.signIn, { login, password: "none" })).toBe(401);

  const mailServer = { host: "127.0.0.1", port: 25, security: "none", login: "", notify: "", siteAddress: baseUrl };
  await administrator.call(mailApi.save, { ...mailServer, sender: "photos@museum.example" });
  const mailedLinks = async () => {
    await nobody.call(sessionApi.forgotPassword, { login });
    return (await unsentMail(made.catalogue.store.db, made.institute)).length;
  };
  expect(await mailedLinks()).toBe(0);
  await unlinkAccount(made.catalogue, user);
  expect(await mailedLinks()).toBe(1);
});

test("an account that is linked on purpose is kept, and loses its password", async () => {
  const { user } = await made.hire("cataloguer");
  const { password } = await resetPassword(made.catalogue, user);
  const identity = { issuer: provider.issuer, subject: "s6" };
  await linkAccount(made.catalogue, user, identity);
  expect((await signIn("s6", { groups: [CURATORS] })).user).toMatchObject({ id: user.id, role: "editor" });
  expect(await made.as.nobody.status(sessionApi.signIn, { login: user.login, password })).toBe(401);
  await expect(linkAccount(made.catalogue, made.as.editor.user, identity)).rejects.toThrow(user.login);
});

test("a password that a restore gave to such an account ends at its next sign-in, admitted or not", async () => {
  const { store } = made.catalogue;
  const { user } = await signIn("restored", { groups: ["it"] });
  for (const groups of [["it"], []]) {
    await store.write((db) => setPasswordHash(db, user.id, "a hash"));
    await logOf(() => signIn("restored", { groups }));
    expect(await passwordHashOf(store.db, user.login)).toBe(NO_PASSWORD);
  }
});

test("another server can finish a sign-in, but no other browser, and only with its own nonce and verifier", async () => {
  provider.accounts.s7 = { groups: ["it"] };
  async function atCallback() {
    const { address, cookies, response } = await begin();
    expect(response.cookies[0]).toMatchObject({ sameSite: "Lax", secure: true, path: "/photos/staff/sso/callback" });
    return { callback: await provider.signInAs("s7", address), cookies };
  }
  const { callback, cookies } = await atCallback();
  expect((await finish(callback, (await begin()).cookies)).refusal).toBe("sign-on-expired");
  expect((await finish(callback, cookies, await serverWith({}))).user.login).toBe("s7");

  await logOf(async () => {
    expect((await finish(callback, cookies)).refusal).toBe("sign-on-failed");
    for (const part of [0, 1]) {
      const attempt = await atCallback();
      const [[name, kept]] = Object.entries(attempt.cookies);
      const changed = kept.split(" ").with(part, "x".repeat(43)).join(" ");
      expect((await finish(attempt.callback, { [name]: changed })).refusal).toBe("sign-on-failed");
    }
  });
});

test("a wrong secret or a provider that is down gives a page, and a cause in the log", async () => {
  const down = await oidcProvider(baseUrl);
  down.stop();
  const log = await logOf(async () => {
    const server = await serverWith({ FOTOTECA_OIDC_CLIENT_SECRET: "a wrong secret" });
    expect((await signIn("s8", { groups: ["it"] }, { server })).refusal).toBe("sign-on-failed");
    expect((await begin(await serverWith(down.environment))).address).toMatch(/reason=sign-on-failed$/);
  });
  expect(log).toMatch(/invalid_client.*ECONNREFUSED/s);
  expect(log).not.toContain("a wrong secret");
});

test("an archive keeps who is who, and not the secret", async () => {
  const { user } = await signIn("s9", { groups: ["it"] });
  const bag = join(scratch(), "bag");
  await archiveCatalogue(made.catalogue, bag);
  const files = readdirSync(bag, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.map(({ parentPath, name }) => readFileSync(join(parentPath, name))).join("")).not.toContain(
    CLIENT_SECRET,
  );
  const { catalogue } = await emptyCatalogue();
  await restoreCatalogue(catalogue, bag);
  expect((await signIn("s9", { groups: ["it"] }, { server: await serverWith({}, catalogue) })).user).toEqual(user);
});

test("a session ends after twelve hours", async () => {
  const { api } = await signIn("s10", { groups: ["it"] });
  made.wait(12 * 3600);
  expect(await api.status(sessionApi.current)).toBe(401);
});

test("among several institutes, a rule says which, and a person moves with their group", async () => {
  const archive = await made.add("institute", null, { name: "City Archive" });
  const roles = "a=editor@Harbour Museum; b=cataloguer @ city archive; c=editor";
  const server = await serverWith({ FOTOTECA_OIDC_ROLES: roles });
  const inGroup = (group) => signIn("s11", { groups: [group] }, { server });
  expect((await inGroup("a")).user.institute).toBe(made.institute);
  expect((await inGroup("b")).user).toMatchObject({ login: "s11", institute: archive, role: "cataloguer" });
  await logOf(async () => expect((await inGroup("c")).refusal).toBe("sign-on-no-institute"));
});

test("it is off without settings, and faulty settings are refused by name", async () => {
  const server = await createServer(made.catalogue, { environment: {} });
  afterFile(() => server.close());
  expect((await server.inject("/staff")).body).not.toContain("data-sign-on");
  expect((await made.server.inject("/staff")).body).toContain('data-sign-on="Museum account"');

  const read = (change) => () => readSignOnSettings({ ...provider.environment, ...change });
  expect(read({ FOTOTECA_OIDC_CLIENT_SECRET: "" })).toThrow("Set FOTOTECA_OIDC_CLIENT_SECRET too");
  expect(read({ FOTOTECA_OIDC_ISSUER: "http://login.example" })).toThrow("https address");
  for (const rule of ["staff=boss", "staff", "staff=editor, it=administrator", "a=editor@X, b=editor@Y"])
    expect(read({ FOTOTECA_OIDC_ROLES: rule })).toThrow(`has "${rule}"`);
  expect(inspect(read({})())).not.toContain(CLIENT_SECRET);
});
