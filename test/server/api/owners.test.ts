import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { expect, test } from "vitest";
import { mailApi } from "../../../src/api/mail.ts";
import { ownApi, ownersApi, registrationApi, submissionsApi } from "../../../src/api/owners.ts";
import { publicApi } from "../../../src/api/public.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { requestsApi } from "../../../src/api/requests.ts";
import { pathParameterNames } from "../../../src/api/route.ts";
import { searchApi } from "../../../src/api/search.ts";
import { sessionApi } from "../../../src/api/session.ts";
import { findInstitute, listInstitutes } from "../../../src/catalogue/access/institutes.ts";
import { sendDueMail } from "../../../src/catalogue/mail/sender.ts";
import { suggestionLimits } from "../../../src/catalogue/suggestions/submit.ts";
import { createEndpoints } from "../../../src/server/api/all-endpoints.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { DESCRIPTION, REGISTRATION, registeredOwner } from "../../support/owning.ts";
import { plainScan } from "../../support/plain-scan.ts";
import { withRequests } from "../../support/requesting.ts";
import { smtpServer } from "../../support/smtp.ts";

async function service(quota = 500) {
  const made = await staffedCatalogue();
  const { editor, administrator, nobody } = made.as;
  await administrator.call(ownersApi.configure, { isOpen: true, quota });
  const waiting = async () => (await editor.call(submissionsApi.list)).submissions;
  async function answer(route, more = {}) {
    const [{ id, revision }] = await waiting();
    return editor.call(route, { id, revision, ...more });
  }
  return { ...made, waiting, answer, shown: async (id) => (await nobody.send(publicApi.record, { id })).body };
}

const codeOf = async (sent) => (await sent).body.code;

test("registration is closed until the administrator of the site opens it", async () => {
  const { as, add, hire } = await staffedCatalogue();
  expect(await codeOf(as.nobody.send(registrationApi.register, REGISTRATION))).toBe("registration-closed");
  const other = await hire("administrator", await add("institute", null, { name: "Another" }));
  expect(await codeOf(other.send(ownersApi.configure, { isOpen: true, quota: 5 }))).toBe("registration-not-yours");
});

test("a mailed link makes the account, once; the form tells nothing of accounts and has limits", async () => {
  const { as, catalogue, institute } = await service();
  const { inbox, settings } = await smtpServer();
  await as.administrator.call(mailApi.save, settings);
  async function register() {
    const { status, body } = await as.nobody.send(registrationApi.register, REGISTRATION);
    await sendDueMail(catalogue);
    return { answer: [status, body], secret: inbox.at(-1).text.trim().split("#").at(-1) };
  }
  const first = await register();
  expect(inbox[0].text).not.toMatch(/Collector|private collection/);
  expect((await as.administrator.call(ownersApi.list)).owners).toEqual([]);
  const { link } = await as.nobody.call(registrationApi.confirm, { secret: first.secret });
  expect((await as.nobody.call(sessionApi.checkPasswordLink, { secret: link.split("#")[1] })).login).toBe(
    "kim@example.org",
  );
  expect(await codeOf(as.nobody.send(registrationApi.confirm, { secret: first.secret }))).toBe("registration-gone");

  const second = await register();
  expect(second.answer).toEqual(first.answer);
  expect(await codeOf(as.nobody.send(registrationApi.confirm, { secret: second.secret }))).toBe(
    "registration-has-account",
  );
  expect([await findInstitute(catalogue, undefined), (await listInstitutes(catalogue)).length]).toEqual([institute, 1]);

  await as.nobody.call(sessionApi.forgotPassword, { login: "kim@example.org" });
  await sendDueMail(catalogue);
  expect(inbox.at(-1).text).toContain("/staff/password#");

  for (let sent = 2; sent < suggestionLimits.fromOneAddress; sent++)
    await as.nobody.call(registrationApi.register, REGISTRATION);
  expect(await as.nobody.status(registrationApi.register, REGISTRATION)).toBe(429);
  expect((await as.administrator.call(ownersApi.list)).waiting).toHaveLength(3);
});

test("a description is sent back, submitted again and published, and later changes wait for review", async () => {
  const made = await service();
  const { as, waiting, answer, shown } = made;
  const owner = await registeredOwner(made);
  const id = await owner.submitObject();
  for (const hidden of [id, owner.user.institute])
    expect(await as.nobody.status(publicApi.record, { id: hidden })).toBe(404);

  await answer(submissionsApi.sendBack, { note: "Is it really 1850?" });
  expect(await owner.call(ownApi.get, { id })).toMatchObject({ state: "returned", note: "Is it really 1850?" });
  expect(await waiting()).toEqual([]);
  await owner.call(ownApi.save, { id, fields: { date: "1852" }, submit: true });
  await answer(submissionsApi.publish, { corrections: { title: "Woman reading" } });
  const published = await shown(id);
  expect(published).toMatchObject({
    title: "Woman reading",
    date: { text: "1852" },
    holder: { name: "A private collection" },
  });
  expect(published.physicalImages[0].document.housing.size).toMatchObject({
    height: 95,
    width: 80.5,
    depth: 15,
    unit: "mm",
  });
  expect(JSON.stringify(published)).toContain("Studio Zenith");
  expect(JSON.stringify([published, await shown(owner.user.institute)])).not.toMatch(/Kim|kim@|really/);

  await owner.call(ownApi.upload, { id, side: "recto" }, await plainScan(50));
  await owner.call(ownApi.save, { id, fields: { title: "Unreviewed", place: "Nowhere" }, submit: true });
  expect({ ...(await shown(id)), modified: "" }).toEqual({ ...published, modified: "" });
  expect((await as.nobody.call(publicApi.search, { text: "unreviewed" })).total).toBe(0);
  const [seen] = await waiting();
  expect(seen.differences[0]).toEqual({ label: "Title", before: "Woman reading", after: "Unreviewed" });

  await owner.call(ownApi.save, { id, fields: { title: "Swapped", place: "" }, submit: true });
  expect(await codeOf(as.editor.send(submissionsApi.publish, { id, revision: seen.revision }))).toBe(
    "submission-changed",
  );
  const { batch } = await answer(submissionsApi.publish);
  const changed = await shown(id);
  expect([changed.title, changed.physicalImages.length]).toEqual(["Swapped", 3]);
  expect(changed.picture.file).not.toBe(published.picture.file);
  await as.editor.call(recordsApi.undo, { id: batch });
  expect((await shown(id)).title).toBe("Woman reading");

  await (await withRequests(made)).ask([id]);
  expect((await as.editor.call(requestsApi.list)).requests[0].cover).toBe(published.picture.file);
});

test("an owner describes a platemark, and can take it away again", async () => {
  const made = await service();
  const owner = await registeredOwner(made);
  const id = await owner.submitObject();
  async function publishMark(manufacturer, silverNumber) {
    const fields = {
      "photograph.plates.platemarks.manufacturer": manufacturer,
      "photograph.plates.platemarks.silverNumber": silverNumber,
    };
    await owner.call(ownApi.save, { id, fields, submit: true });
    await made.answer(submissionsApi.publish);
    expect((await owner.call(ownApi.get, { id })).fields).toMatchObject(fields);
    return (await made.shown(id)).physicalImages[0].document.plates;
  }
  expect(await publishMark("Zenith Plate Works", "40")).toEqual([
    { number: "1", platemarks: [{ manufacturer: expect.any(String), silverNumber: "40" }] },
  ]);
  expect(await publishMark("", "")).toEqual([{ number: "1" }]);
});

test("a term that makes another field required is noticed before an editor meets it", async () => {
  const owner = await registeredOwner(await service());
  const id = await owner.submitObject();
  const fields = { "photograph.housing.coveringGlass.colour": "green" };
  const { body } = await owner.send(ownApi.save, { id, fields, submit: true });
  expect(body.message).toContain("Covering glass: Present");
});

test("what is missing or unreadable is kept, named, and keeps it from being submitted", async () => {
  const owner = await registeredOwner(await service());
  const { id } = await owner.call(ownApi.add);
  const fields = { ...DESCRIPTION, "photograph.housing.size": "95 × ? × 15 mm", "photograph.stereo": "yes" };
  expect((await owner.call(ownApi.save, { id, fields })).fields).toMatchObject(fields);
  const { body } = await owner.send(ownApi.save, { id, fields: {}, submit: true });
  expect(body.message).toMatch(/Housing size.*recto.*verso/i);
  expect(body.params.fields).toContainEqual(expect.objectContaining({ code: "requirement-recto-image" }));
  expect(await owner.status(ownApi.save, { id, fields: { "item.restrictions": "none" } })).toBe(400);
  await owner.call(ownApi.discard, { id });
  expect((await owner.call(ownApi.home)).objects).toEqual([]);
});

test("an owner reaches only their own, and none of the staff's routes", async () => {
  const made = await service();
  const { as, catalogue, add, hire, waiting, answer } = made;
  const owner = await registeredOwner(made);
  const other = await registeredOwner(made, { email: "lee@example.org" });
  const id = await owner.submitObject();
  const [{ revision, object }] = await waiting();
  const file = object.photographs[0].id;
  expect(await owner.status(recordsApi.image, { id: file, size: "thumbnail" })).toBe(200);
  const attempts = [
    other.send(ownApi.get, { id }),
    other.send(ownApi.save, { id, fields: { title: "Mine" } }),
    other.send(ownApi.upload, { id, side: "recto" }, await plainScan()),
    other.send(ownApi.discard, { id: file }),
    other.send(recordsApi.image, { id: file, size: "thumbnail" }),
    as.contributor.send(recordsApi.get, { id }),
    (await hire("editor", await add("institute", null, { name: "Another" }))).send(submissionsApi.publish, {
      id,
      revision,
    }),
  ];
  expect((await Promise.all(attempts)).map(({ status }) => status)).toEqual(attempts.map(() => 404));
  for (const { route } of createEndpoints(catalogue).filter(
    ({ route }) => route.access !== "anyone" && !route.forOwners,
  )) {
    const input = Object.fromEntries(pathParameterNames(route).map((name) => [name, id]));
    expect([route.path, await owner.status(route, input)]).toEqual([route.path, 403]);
  }
  await answer(submissionsApi.publish);
  expect(await codeOf(owner.send(ownApi.discard, { id }))).toBe("owner-cannot-discard");
  await as.administrator.call(ownersApi.change, { id: owner.user.id, disabled: true });
  expect(await owner.status(ownApi.home)).toBe(401);
});

test("a photograph that replaces a restricted one is restricted too", async () => {
  const made = await service();
  const owner = await registeredOwner(made);
  const id = await owner.submitObject();
  await made.answer(submissionsApi.publish);
  const { file } = (await made.shown(id)).picture;
  await made.edit(file, { restrictions: [{ effect: "hide images" }] });
  await owner.call(ownApi.upload, { id, side: "recto" }, await plainScan(50));
  await owner.call(ownApi.save, { id, fields: {}, submit: true });
  await made.answer(submissionsApi.publish);
  const recto = (await made.staff.view(id)).physicalImages.find(({ document }) => document.side === "recto");
  expect([recto.id === file, recto.access.record, recto.access.images]).toEqual([false, true, false]);
});

test("a new photograph is cropped like the one that it replaces, and does not tell when it was taken", async () => {
  const made = await service();
  const owner = await registeredOwner(made);
  const id = await owner.submitObject();
  await made.answer(submissionsApi.publish);
  const sideOf = async (side) =>
    (await made.staff.view(id)).physicalImages.findLast((each) => each.document.side === side);
  const [oldRecto, oldVerso] = [await sideOf("recto"), await sideOf("verso")];
  const crop = { left: 0.25, top: 0, width: 0.5, height: 1 };
  await made.edit(oldRecto.id, { adjustments: { crop, turn: "left" } });
  const exif = { IFD2: { DateTimeOriginal: "2029:03:04 10:00:00" } };
  await owner.call(
    ownApi.upload,
    { id, side: "recto" },
    await sharp(await plainScan(50))
      .withExif(exif)
      .jpeg()
      .toBuffer(),
  );
  await owner.call(ownApi.upload, { id, side: "verso" }, await plainScan(60));
  const { document } = await sideOf("recto");
  expect([document.adjustments, document.made]).toEqual([{ crop }, undefined]);

  await made.edit(oldVerso.id, { adjustments: { crop } });
  await owner.call(ownApi.save, { id, fields: {}, submit: true });
  await made.answer(submissionsApi.publish);
  const verso = await sideOf("verso");
  expect([verso.id === oldVerso.id, verso.document.adjustments]).toEqual([false, { crop }]);
});

test("mail to an owner is in their language", async () => {
  const made = await service();
  const { inbox, settings } = await smtpServer();
  await made.as.administrator.call(mailApi.save, settings);
  await made.as.nobody.call(registrationApi.register, { ...REGISTRATION, email: "lee@example.org", language: "fre" });
  await (await registeredOwner(made, { language: "deu" })).submitObject();
  await made.answer(submissionsApi.publish);
  await sendDueMail(made.catalogue);
  expect(inbox.map(({ subject }) => subject)).toEqual(
    expect.arrayContaining([
      "Confirmez votre compte auprès de Harbour Museum",
      "Ihr Konto bei Harbour Museum",
      "Veröffentlicht bei Harbour Museum",
    ]),
  );
});

test("the service's search lists owners' published items, and no other institute's search does", async () => {
  const made = await service();
  const owner = await registeredOwner(made);
  const own = await made.add("item", made.collection, { title: "Quay" }, false);
  const another = await made.add("institute", null, { name: "Another" });
  const theirs = await made.add("item", await made.add("collection", another, { title: "Theirs" }), { title: "Mill" });
  const id = await owner.submitObject();
  async function foundBy(staff, query = {}) {
    const { total, hits, facets } = await staff.call(searchApi.search, query);
    expect([total, facets.institute]).toEqual([hits.length, undefined]);
    return hits.map((hit) => hit.id).sort();
  }
  expect(await foundBy(made.as.editor)).toEqual([own]);
  await made.answer(submissionsApi.publish);
  expect(await foundBy(made.as.editor)).toEqual([own, id].sort());
  const ofInstitute = (institute) => foundBy(made.as.editor, { anyOf: { institute: [institute] } });
  expect([await ofInstitute(owner.user.institute), await ofInstitute(another)]).toEqual([[id], []]);
  expect(await foundBy(made.as.contributor)).toEqual([]);
  expect(await foundBy(await made.hire("editor", another))).toEqual([theirs]);
});

test("changes to an owner's page wait for review, but hiding their details does not", async () => {
  const made = await service();
  const owner = await registeredOwner(made);
  await owner.submitObject();
  await made.answer(submissionsApi.publish);
  const publicPage = async () => (await made.shown(owner.user.institute)).document;
  const page = {
    name: "The Kim collection",
    description: "",
    city: "Delft",
    email: "",
    website: "",
    showsDetails: true,
  };
  await owner.call(ownApi.submitPage, page);
  expect(JSON.stringify(await publicPage())).not.toMatch(/Kim|Delft/);
  await made.answer(submissionsApi.publish);
  expect(await publicPage()).toMatchObject({ name: "The Kim collection", visitingAddress: { city: "Delft" } });
  await owner.call(ownApi.submitPage, { ...page, showsDetails: false });
  expect([(await publicPage()).visitingAddress, await made.waiting()]).toEqual([undefined, []]);
});

test("uploads must be photographs and fit the quota, also when sent together", async () => {
  const owner = await registeredOwner(await service(1));
  const { id } = await owner.call(ownApi.add);
  const upload = (bytes) => owner.send(ownApi.upload, { id, side: "recto" }, bytes);
  expect(await codeOf(upload(Buffer.from("<svg/>")))).toBe("owner-upload-not-photograph");
  const noise = () =>
    sharp(randomBytes(450 * 450 * 3), { raw: { width: 450, height: 450, channels: 3 } })
      .png()
      .toBuffer();
  const sent = await Promise.all([await noise(), await noise()].map(upload));
  expect(sent.map(({ body }) => body.code).sort()).toEqual(["owner-quota-reached", undefined]);
});

test.each(["institute", "collection"])("a submission does not bring back a withdrawn %s", async (kind) => {
  const made = await service();
  const { as, answer, shown, edit, waiting, visitor } = made;
  const owner = await registeredOwner(made);
  const first = await owner.submitObject();
  await answer(submissionsApi.publish);
  const withdrawn = (await visitor.view(first)).ancestors.find((each) => each.kind === kind).id;
  await edit(withdrawn, {}, { approved: false });
  const second = await owner.submitObject();
  const [{ id, revision }] = await waiting();
  expect(await codeOf(as.editor.send(submissionsApi.publish, { id, revision }))).toBe("submission-under-withdrawn");
  expect(await visitor.view(first)).toBeUndefined();
  await edit(withdrawn, {}, { approved: true });
  await answer(submissionsApi.publish);
  expect(JSON.stringify(await shown(second))).toContain(DESCRIPTION.title);
});
