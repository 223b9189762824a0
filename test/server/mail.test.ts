import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mailApi } from "../../src/api/mail.ts";
import { peopleApi } from "../../src/api/people.ts";
import { requestsApi } from "../../src/api/requests.ts";
import { sessionApi } from "../../src/api/session.ts";
import { suggestionsApi } from "../../src/api/suggestions.ts";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { sendDueMail } from "../../src/catalogue/mail/sender.ts";
import { visitorWords } from "../../src/catalogue/mail/visitor-words.ts";
import { client, staffedCatalogue } from "../support/api.ts";
import { withRequests } from "../support/requesting.ts";
import { scratch } from "../support/scratch.ts";
import { SMTP_PASSWORD, smtpServer } from "../support/smtp.ts";

const OTHER_HOST = { host: "elsewhere.example", "x-forwarded-host": "elsewhere.example" };

async function setUp() {
  const made = await withRequests(await staffedCatalogue());
  const smtp = await smtpServer();
  await made.as.administrator.call(mailApi.save, smtp.settings);
  return {
    ...made,
    smtp,
    item: await made.add("item", made.collection, { title: "Quay" }),
    /** Sends what is due, and gives what arrived. */
    async deliver(baseUrl = undefined) {
      await sendDueMail(made.catalogue, baseUrl);
      return smtp.inbox.splice(0);
    },
  };
}

const linkIn = ({ text }) => text.trim().split("\n").at(-1);
const secretIn = (link) => link.split("#")[1];

test("a test says what is wrong, and the password reaches no reply, archive or other server", async () => {
  const { as, smtp, catalogue, hire, add } = await setUp();
  const { password: _, ...withoutPassword } = smtp.settings;
  const replies = [];
  async function outcome(route, input) {
    const { body } = await as.administrator.send(route, input);
    replies.push(body);
    return body.code ?? "ok";
  }
  const testMail = (to = "me@museum.example") => outcome(mailApi.test, { to });
  expect(await outcome(mailApi.save, withoutPassword)).toBe("ok");
  expect(await testMail()).toBe("ok");
  expect(smtp.inbox[0].from.value).toEqual([{ name: "Harbour Museum", address: "photos@museum.example" }]);
  expect(await testMail("nobody@museum.example")).toBe("mail-refused");
  expect(await outcome(mailApi.save, { ...withoutPassword, host: "localhost" })).toBe("mail-password-needed");
  await outcome(mailApi.settings, {});

  const bag = scratch();
  await archiveCatalogue(catalogue, bag);
  const lists = readdirSync(join(bag, "data/lists")).map((name) => readFileSync(join(bag, "data/lists", name), "utf8"));
  await outcome(mailApi.save, { ...smtp.settings, security: "starttls" });
  expect(await testMail()).toBe("mail-encryption-failed");
  await outcome(mailApi.save, { ...smtp.settings, security: "tls" });
  expect(await testMail()).toBe("mail-encryption-failed");
  await outcome(mailApi.save, { ...smtp.settings, password: `${SMTP_PASSWORD} mistyped` });
  expect(await testMail()).toBe("mail-login-refused");
  expect(JSON.stringify([replies, lists])).not.toContain(SMTP_PASSWORD);

  const neighbour = await hire("administrator", await add("institute", null, { name: "Town Archive" }));
  expect((await neighbour.call(mailApi.settings)).settings).toBeNull();
  // This institute has nothing to send, so the name is never looked up.
  const unencrypted = await neighbour.send(mailApi.save, { ...smtp.settings, host: "mail.invalid" });
  expect(unencrypted.body.code).toBe("mail-password-unencrypted");
});

test("a visitor is written to in their language, with nothing that they typed and no link from the Host header", async () => {
  const { ask, item, deliver, as, edit, institute } = await setUp();
  expect(Object.keys(visitorWords).sort()).toEqual(["de", "en", "es", "fr", "nl"]);
  await edit(institute, { name: 'Museum "Ø" <x@example.org>,\r\nBcc: spy@example.org' });
  const typed = { name: "SPAM", purpose: "SPAM", organisation: "SPAM", message: "SPAM" };
  const id = await ask([item], typed, { lang: "de", headers: OTHER_HOST });
  await ask([item], { ...typed, email: "KIM@example.org" });
  await as.editor.call(requestsApi.answer, { id, granted: [{ record: item }], fee: "25 €", reply: "Viel Erfolg" });
  const mails = await deliver();
  const desk = ["desk@museum.example"];
  expect(mails.map(({ recipients }) => recipients)).toEqual([desk, ["kim@example.org"], desk, ["kim@example.org"]]);
  const [notice, receipt, , answer] = mails;
  expect(linkIn(notice)).toBe(`https://museum.example/photos/staff/requests/${id}`);
  expect(receipt.subject).toBe(
    'Ihre Anfrage ist bei uns eingegangen – Museum "Ø" <x@example.org>, Bcc: spy@example.org',
  );
  expect(answer.text).toMatch(/bewilligt\.\n\nViel Erfolg\n\nGebühr: 25 €\n\n.*15\. Juni 2030/);
  const request = await as.editor.call(requestsApi.get, { id });
  expect(linkIn(answer)).toBe(`https://museum.example/photos${request.answer.link}`);
  expect(request.answer.mail.sentAt).not.toBeNull();
  for (const { text, subject, headers, from } of mails) {
    expect(text + subject).not.toMatch(/SPAM|elsewhere/);
    expect([headers.has("bcc"), from.value.length]).toEqual([false, 1]);
  }
});

test("staff hear of a suggestion, and its sender when it is applied", async () => {
  const { server, item, deliver, as } = await setUp();
  const payload = "field=date&value=1920&email=kim%40example.org";
  const headers = { "content-type": "application/x-www-form-urlencoded", "accept-language": "fr" };
  await server.inject({ method: "POST", url: `/records/${item}/suggest`, payload, headers });
  expect((await deliver("https://base.example")).map(linkIn)).toEqual([
    "https://base.example/staff/review/suggestions",
  ]);
  const [{ id }] = (await as.editor.call(suggestionsApi.list)).suggestions;
  await as.editor.call(suggestionsApi.apply, { id });
  expect(await deliver()).toMatchObject([
    { recipients: ["kim@example.org"], subject: expect.stringMatching(/^Merci/) },
  ]);
});

test("a mail server that is down loses nothing, staff see it, and two senders send each message once", async () => {
  const { ask, item, deliver, as, smtp, wait, catalogue } = await setUp();
  const undelivered = async () => (await as.editor.call(mailApi.undelivered)).messages;
  await smtp.stop();
  await ask([item]);
  const refused = await ask([item], { email: "nobody@example.org" });
  expect(await deliver()).toEqual([]);
  expect((await undelivered()).map(({ failure }) => failure.code)).toEqual(Array(4).fill("mail-unreachable"));
  await smtp.start();
  expect(await deliver()).toEqual([]);
  wait(60);
  await Promise.all([sendDueMail(catalogue), sendDueMail(catalogue)]);
  expect(await deliver()).toHaveLength(3);
  expect(await undelivered()).toMatchObject([
    { recipient: "nobody@example.org", dueAt: null, failure: { code: "mail-refused" } },
  ]);
  await as.editor.call(requestsApi.erase, { id: refused });
  expect(await undelivered()).toEqual([]);
});

test("a forgotten password tells nobody which accounts exist, and its link works once, for an hour", async () => {
  const { as, server, deliver, wait, catalogue } = await setUp();
  const stranger = client(server, OTHER_HOST);
  await as.administrator.call(peopleApi.change, { id: as.editor.user.id, email: "ed@museum.example" });
  async function answers(login) {
    const all = [];
    for (let count = 0; count < 4; count++) all.push(await stranger.send(sessionApi.forgotPassword, { login }));
    return all.map(({ status, body }) => [status, body]);
  }
  const forKnown = await answers("ED@museum.example");
  expect(forKnown.map(([status]) => status)).toEqual([200, 200, 200, 429]);
  expect([await answers("unknown"), await answers(as.cataloguer.user.login)]).toEqual([forKnown, forKnown]);
  expect(JSON.stringify(await catalogue.store.db.selectFrom("outbox").selectAll().execute())).not.toContain("#");
  const [late, ...others] = await deliver();
  expect([late.recipients, others]).toEqual([["ed@museum.example"], []]);
  expect(linkIn(late)).toMatch(/^https:\/\/museum\.example\/photos\/staff\/password#/);
  wait(3600);
  expect(await stranger.status(sessionApi.checkPasswordLink, { secret: secretIn(linkIn(late)) })).toBe(400);

  await stranger.call(sessionApi.forgotPassword, { login: as.editor.user.login });
  const secret = secretIn(linkIn((await deliver())[0]));
  expect(await client(server, { authorization: `Bearer ${secret}` }).status(sessionApi.current)).toBe(401);
  const password = "a newly invented password";
  await stranger.call(sessionApi.setPassword, { secret, password });
  expect(await stranger.status(sessionApi.setPassword, { secret, password })).toBe(400);
  expect(await as.editor.status(sessionApi.current)).toBe(401);
  await stranger.call(sessionApi.signIn, { login: as.editor.user.login, password });
});

test("an invitation is mailed, or without a server copied, and ends when its person is shut out", async () => {
  const { as, deliver } = await setUp();
  const { user } = await as.administrator.call(peopleApi.add, {
    login: "new@museum.example",
    name: "New",
    role: "editor",
  });
  const status = (link) => as.nobody.status(sessionApi.checkPasswordLink, { secret: secretIn(link) });
  expect((await as.administrator.call(peopleApi.invite, { id: user.id })).mailedTo).toBe("new@museum.example");
  const mailed = linkIn((await deliver())[0]);
  expect(await status(mailed)).toBe(200);
  await as.administrator.call(mailApi.remove);
  const { link, mailedTo } = await as.administrator.call(peopleApi.invite, { id: user.id });
  expect([mailedTo, await status(link), await status(mailed)]).toEqual([null, 200, 400]);
  await as.administrator.call(peopleApi.change, { id: user.id, disabled: true });
  await as.administrator.call(peopleApi.change, { id: user.id, disabled: false });
  expect(await status(link)).toBe(400);
});
