import { expect, test } from "vitest";
import { createOaiSource } from "../../../src/catalogue/export/oai-source.ts";
import {
  getProfile,
  getProfileForRecord,
  listProfiles,
  saveProfile,
} from "../../../src/catalogue/profiles/profiles.ts";
import { setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import { kinds } from "../../../src/model/elements/kinds.ts";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { formFor } from "../../../src/model/profiles/form.ts";
import { profiledKinds } from "../../../src/model/profiles/profile.ts";
import { parseProfile, validateProfile } from "../../../src/model/profiles/validate.ts";
import { builtInProfiles } from "../../../src/standards/profiles.ts";
import { smallCatalogue, titles } from "../../support/catalogue.ts";

const scan = { width: 4, height: 3, stored: { sha256: "a".repeat(64), colour: "#808080" } };
const pathsIn = (elements, prefix = "") =>
  Object.entries(elements).flatMap(([name, each]) =>
    each.of ? pathsIn(each.of, `${prefix}${name}.`) : [prefix + name],
  );
const fieldsOf = (form) => form.sections.flatMap(({ elements }) => pathsIn(elements));

test.each(Object.values(builtInProfiles))("$name is valid, and its full forms hold each field once", (profile) => {
  expect(validateProfile(profile)).toEqual(profile);
  for (const kind of kinds) {
    const wanted = describeElements([kind])
      .filter(({ type, automatic, path }) => type !== "group" && !automatic && !path.startsWith(`${kind}.local.`))
      .filter(({ path }) => !profile.hidden.some((hidden) => `${path}.`.startsWith(`${hidden}.`)));
    expect(fieldsOf(formFor(profile, kind, "full")).sort()).toEqual(
      wanted.map(({ path }) => path.slice(kind.length + 1)).sort(),
    );
  }
});

test("the simple Daguerreobase form asks for no housing type, and says that nothing need be opened", () => {
  const form = formFor(builtInProfiles.daguerreobase, "photograph", "simple");
  expect(form.notice).toContain("must not open");
  expect(fieldsOf(form)).toContain("housing.case.cover.cushionColour");
  expect(fieldsOf(form)).not.toContain("housing.type");
  expect(form.defaults).toMatchObject({ process: "daguerreotype", housing: { size: { unit: "mm" } } });
});

test("an institute's profile extends a standard, and loads from the JSON that it exports", async () => {
  const { catalogue, institute, collection, edit, add } = await smallCatalogue();
  const own = {
    ...{ name: "town", extends: "queensland", lifted: ["digital image", "rights", "image number", "subject"] },
    ...{
      hidden: ["item.links"],
      labels: { "item.title": { label: "Caption" } },
      values: { "photograph.base": ["leather"] },
    },
    local: [{ kind: "item", name: "Ward", required: true }],
  };
  await saveProfile(catalogue, institute, own);
  await edit(collection, { profile: "town" });
  const form = formFor(await getProfileForRecord(catalogue, collection), "item", "full");
  expect(form.sections[0].elements.title).toMatchObject({ label: "Caption", required: true });
  expect(fieldsOf(form)).not.toContain("links");
  await expect(add("item", collection, { title: "Quay" })).rejects.toThrow(/Quay: Ward is required[^;]*$/);

  const other = await smallCatalogue();
  await saveProfile(
    other.catalogue,
    other.institute,
    parseProfile(JSON.stringify((await listProfiles(catalogue, institute)).at(-1).profile)),
  );
  expect(await getProfile(other.catalogue, "town", other.institute)).toEqual(
    await getProfile(catalogue, "town", institute),
  );
});

test.each([
  ['{"name": "x",', "own.json is not JSON"],
  ['{"name": "x", "staffOnly": ["item.titel"]}', 'staffOnly: "item.titel" is not the path of an element'],
  ['{"name": "x", "staffonly": []}', "staffonly"],
  ['{"name": "x", "staffOnly": ["actor.biography"]}', "does not belong to a collection's records"],
  ['{"name": "x", "required": ["work.links"]}', "does not belong to a collection's records"],
  ['{"name": "x", "hidden": ["institute.fax"]}', "does not belong to a collection's records"],
  ['{"name": "x", "values": {"photograph.polarity": ["both"]}}', "has no list that takes other values"],
  ['{"name": "x", "defaults": {"photograph.stereo": "yes"}}', "cannot hold this value"],
  ['{"name": "cdwa"}', "is built in"],
])("%s is refused", async (json, message) => {
  const { catalogue, institute } = await smallCatalogue();
  const load = async () => saveProfile(catalogue, institute, parseProfile(json, "own.json"));
  await expect(load()).rejects.toThrow(message);
});

test("a profile's staff-only elements are withheld at once, however it comes into force", async () => {
  const { catalogue, institute, collection, add, edit, wait, visitor, staff } = await smallCatalogue();
  const shy = { name: "shy", staffOnly: ["item.dates", "photograph.inscriptions", "photograph.process"] };
  const box = await add("grouping", collection, {});
  const item = await add("item", box, { title: "Quay", dates: [{ date: { text: "1911" } }] });
  await add("photograph", item, { inscriptions: "Zeppelin", process: "calotype" });
  const open = await add("collection", institute, { title: "Open" });
  let stamp = 0;
  const expectShown = async (shown) => {
    const { hits, facets } = await visitor.search();
    const found = [
      await titles(visitor, "zeppelin"),
      await titles(visitor, { from: 1900 }),
      facets.process ?? [],
      facets.decade ?? [],
    ];
    expect([...found.map((each) => each.length > 0), JSON.stringify(hits).includes("Zeppelin")]).toEqual(
      Array(5).fill(shown),
    );
    expect([hits.length, await titles(staff, { text: "zeppelin", from: 1900 })]).toEqual([1, ["Quay"]]);
    const { datestamp } = await createOaiSource(catalogue).entry(item);
    expect(+datestamp).toBeGreaterThan(stamp);
    stamp = +datestamp;
    wait(5);
  };
  const created = await saveProfile(catalogue, institute, { name: "shy" });
  await edit(collection, { profile: "shy" });
  await expectShown(true);
  const { batch } = await saveProfile(catalogue, institute, shy);
  await expectShown(false);
  await undoBatch(catalogue, batch);
  await expectShown(true);
  await saveProfile(catalogue, institute, { name: "shy", crosswalk: "cdwa" });
  await expectShown(true);
  await saveProfile(catalogue, institute, shy);
  await expectShown(false);
  await edit(box, {}, { parent: open });
  await expectShown(true);
  await edit(item, {}, { parent: collection });
  await expectShown(false);
  await expect(setRemoved(catalogue, [created.record.id], true)).rejects.toThrow('is used by "Harbour views"');
  await edit(collection, { profile: "cdwa" });
  await expectShown(true);
});

test("a local element is public only while the profile says so, and survives a switch", async () => {
  const { catalogue, institute, collection, add, edit, visitor, staff } = await smallCatalogue();
  await saveProfile(catalogue, institute, {
    name: "town",
    local: [
      { kind: "item", name: "Ward", public: true },
      { kind: "item", name: "Price" },
    ],
  });
  await edit(collection, { profile: "town" });
  const local = [
    { name: "Ward", value: "Northgate" },
    { name: "Price", value: "tuppence" },
  ];
  const item = await add("item", collection, { title: "Quay", local });
  expect((await visitor.view(item)).document.local).toEqual([local[0]]);
  expect([await titles(visitor, "northgate"), await titles(visitor, "tuppence")]).toEqual([["Quay"], []]);
  await edit(collection, { profile: undefined });
  expect([(await visitor.view(item)).document.local, await titles(visitor, "northgate")]).toEqual([undefined, []]);
  expect((await staff.view(item)).document.local).toEqual(local);
});

test("an advisory is inherited down to the picture, unless a record lifts it", async () => {
  const { add, edit, visitor, collection } = await smallCatalogue();
  await edit(collection, { advisory: { text: "Shows people who have died." } });
  const item = await add("item", collection, {});
  await add("digital-file", item, scan);
  expect(await visitor.view(item)).toMatchObject({
    advisory: { text: "Shows people who have died." },
    picture: { sensitive: true },
  });
  await edit(item, { advisory: { sensitive: false } });
  const { advisory, picture } = await visitor.view(item);
  expect([advisory, picture.sensitive]).toEqual([null, undefined]);
});

/** A value in every element: a marker in those that `isSecret`, or below one. */
function filled(elements, prefix, isSecret, targets, secret = false) {
  const entries = Object.entries(elements).map(([name, element]) => {
    const hidden = secret || Boolean(element.staffOnly) || isSecret(`${prefix}.${name}`);
    const text = hidden ? "marker" : "plain";
    const value = {
      group: () => filled(element.of, `${prefix}.${name}`, isSecret, targets, hidden),
      link: () => targets[hidden ? "secret" : "open"][element.to[0]],
      choice: () => (element.open ? { other: text } : undefined),
      text: () => (element.code ? undefined : text),
      date: () => ({ text }),
      url: () => `https://example.org/${text}`,
    }[element.type]?.();
    return [name, value !== undefined && element.repeats ? [value] : value];
  });
  return Object.fromEntries(entries);
}

const optional = (path) => /^[^.]+\.[^.]+$/.test(path) && profiledKinds.includes(path.split(".")[0]);
const everyElement = describeElements()
  .filter(({ path, automatic }) => optional(path) && !automatic)
  .map(({ path }) => path);

test.each([
  ["declared", []],
  ["made so by a profile", everyElement],
])("a marker in every staff-only element, %s, is in no public view or search", async (_how, staffOnly) => {
  const { catalogue, add, visitor, staff } = await smallCatalogue();
  const targets = { open: {}, secret: {} };
  const full = (kind, parent, more) =>
    add(kind, parent, {
      ...filled(elementsOf[kind], kind, (path) => staffOnly.includes(path) || path.endsWith(".local"), targets),
      ...more,
    });
  for (const [kind, name] of Object.entries({ concept: "label", actor: "name", work: "title" })) {
    targets.secret[kind] = await add(kind, null, { [name]: "marker" });
  }
  for (const kind of ["concept", "actor", "work"]) targets.open[kind] = await full(kind, null);
  const institute = await full("institute", null);
  targets.secret.acquisition = await add("acquisition", institute, { code: "marker" });
  await saveProfile(catalogue, institute, { name: "own", label: "marker", staffOnly });
  const collection = await full("collection", institute, { profile: "own" });
  const item = await full("item", await full("grouping", collection));
  await full("photograph", item);
  await full("digital-file", item);

  const everything = await visitor.search({ kinds }, { limit: 100 });
  expect(everything.hits.map(({ id }) => id)).toContain(item);
  expect(JSON.stringify([everything, await visitor.views(Object.values(targets.secret))])).not.toContain("marker");
  expect((await visitor.search({ kinds, text: "marker" })).total).toBe(0);
  expect((await staff.search({ text: "marker" })).total).toBe(1);
});
