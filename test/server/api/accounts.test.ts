import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { peopleApi } from "../../../src/api/people.ts";
import { CSRF_HEADER } from "../../../src/api/route.ts";
import { sessionApi } from "../../../src/api/session.ts";
import { createSetupSecret } from "../../../src/catalogue/access/setup.ts";
import { createServer } from "../../../src/server/server.ts";
import { client, staffedCatalogue } from "../../support/api.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { commandLine } from "../../support/cli.ts";
import { testInFolder } from "../../support/places.ts";

const cookieOf = ({ headers }) => headers["set-cookie"].split(";")[0];
const browser = (server, answer) => client(server, { cookie: cookieOf(answer), [CSRF_HEADER]: "1" });

async function signedIn() {
  const made = await staffedCatalogue();
  const { user, password } = await made.as.administrator.call(peopleApi.add, {
    login: "Second",
    name: "Second user",
    role: "editor",
  });
  const answer = await made.as.nobody.send(sessionApi.signIn, { login: "SECOND ", password });
  return { ...made, user, password, answer, session: browser(made.server, answer) };
}

test("the set-up link adopts an imported institute and works once", async () => {
  const { catalogue, add } = await emptyCatalogue();
  const id = await add("institute", null, { country: "NL" });
  const server = await createServer(catalogue);
  const [older, secret] = [await createSetupSecret(catalogue), await createSetupSecret(catalogue)];
  const form = {
    secret,
    instituteName: "Harbour Museum",
    name: "First user",
    login: "first",
    password: "long enough words",
  };
  const { status, send } = client(server);
  expect(await status(sessionApi.setUp, { ...form, secret: older })).toBe(400);
  expect(await status(sessionApi.setUp, { ...form, password: "short" })).toBe(400);
  expect(await browser(server, await send(sessionApi.setUp, form)).call(sessionApi.current)).toMatchObject({
    user: { role: "administrator" },
    institute: { id, label: "Harbour Museum" },
  });
  expect(await status(sessionApi.setUp, { ...form, login: "again" })).toBe(400);
  expect(await createSetupSecret(catalogue)).toBeUndefined();
});

testInFolder("a session needs the CSRF header to change anything, expires, and leaves no secret on disk", async () => {
  const { server, catalogue, answer, session, password, wait } = await signedIn();
  const cookie = cookieOf(answer);
  expect(answer.headers["set-cookie"]).toContain("HttpOnly; SameSite=Strict");
  const label = { label: "script" };
  expect(await client(server, { cookie }).status(sessionApi.addToken, label)).toBe(403);
  expect(
    await client(server, { cookie, [CSRF_HEADER]: "1", "sec-fetch-site": "same-site" }).status(
      sessionApi.addToken,
      label,
    ),
  ).toBe(403);
  const { secret } = await session.call(sessionApi.addToken, label);
  const files = readdirSync(catalogue.folder).map((name) => readFileSync(join(catalogue.folder, name), "latin1"));
  expect(["Second user", password, secret, cookie.split("=")[1]].filter((text) => files.join().includes(text))).toEqual(
    ["Second user"],
  );
  wait(15 * 86_400);
  expect(await session.status(sessionApi.current)).toBe(401);
});

test("revoking, signing out, a new password and shutting out each end access", async () => {
  const { server, as, session, user, password } = await signedIn();
  const { id, secret } = await session.call(sessionApi.addToken, { label: "script" });
  const script = client(server, { authorization: `Bearer ${secret}` });
  expect(await script.status(sessionApi.current)).toBe(200);
  expect(await as.administrator.status(sessionApi.revokeToken, { id })).toBe(404);
  await session.call(sessionApi.revokeToken, { id });
  expect(await script.status(sessionApi.current)).toBe(401);

  const renewed = browser(
    server,
    await session.send(sessionApi.changePassword, { current: password, password: "other long words" }),
  );
  expect(await session.status(sessionApi.current)).toBe(401);
  await renewed.call(sessionApi.signOut);
  expect(await renewed.status(sessionApi.current)).toBe(401);

  await as.administrator.call(peopleApi.change, { id: user.id, disabled: true });
  expect(await as.nobody.status(sessionApi.signIn, { login: "second", password: "other long words" })).toBe(401);
});

test("wrong passwords stop sign-in for a while, even when sent at once and across a restart", async () => {
  const { as, catalogue, password, wait } = await signedIn();
  const wrong = () => as.nobody.status(sessionApi.signIn, { login: "second", password: "wrong" });
  expect((await Promise.all(Array.from({ length: 10 }, wrong))).sort()).toEqual([...Array(8).fill(401), 429, 429]);
  const restarted = client(await createServer(catalogue));
  expect(await restarted.status(sessionApi.signIn, { login: "second", password })).toBe(429);
  wait(16 * 60);
  expect(await restarted.status(sessionApi.signIn, { login: "second", password })).toBe(200);
});

test("an administrator manages only their own institute's people, and it keeps an administrator", async () => {
  const { as, add, hire } = await staffedCatalogue();
  const other = await hire("administrator", await add("institute", null, { name: "A collector" }));
  expect(await other.call(peopleApi.list)).toEqual([{ ...other.user, usesSingleSignOn: false }]);
  expect(await other.status(peopleApi.reset, { id: as.editor.user.id })).toBe(404);
  expect(await other.status(peopleApi.change, { id: other.user.id, role: "editor" })).toBe(400);
  expect((await other.call(sessionApi.current)).user.role).toBe("administrator");
});

test("the command line adds, lists and resets people", async () => {
  const { json, run, serve } = commandLine();
  const added = await json("user", "add", "first", "--role", "administrator", "--new-institute", "Harbour Museum");
  expect((await run(["user", "add", "first"])).stderr).toContain("is taken");
  await run(["user", "reset", "first", "--password-stdin"], "other long words\n");
  expect(await json("user", "list")).toMatchObject([{ login: "first", role: "administrator" }]);
  const { url, setup } = await serve();
  const signIn = async (password) => {
    const body = JSON.stringify({ login: "first", password });
    return (
      await fetch(`${url}/api/v1/session`, { method: "POST", headers: { "content-type": "application/json" }, body })
    ).status;
  };
  expect([setup, await signIn(added.password), await signIn("other long words")]).toEqual([undefined, 401, 200]);
});
