// A catalogue with a marker wherever the public must not get to.
import { mergeAuthorities } from "../../src/catalogue/authorities/merge.ts";
import { mergeItems, previewMerge } from "../../src/catalogue/merging/merge-items.ts";
import { saveProfile } from "../../src/catalogue/profiles/profiles.ts";
import { undoBatch } from "../../src/catalogue/records/write/undo.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import { staffedCatalogue } from "../support/api.ts";
import { site } from "./support.ts";

export const MARKER = "zzsecretzz";
/** Europeana takes no item without one. */
const LICENCE = "https://creativecommons.org/licenses/by/4.0/";

/** A document with the marker in every staff-only element that can hold words or a link. */
function planted(elements, secretOf, staffOnly = false) {
  const entries = Object.entries(elements).flatMap(([name, element]) => {
    const value = element.automatic ? undefined : markedValue(element, secretOf, staffOnly || element.staffOnly);
    return value === undefined ? [] : [[name, element.repeats ? [value] : value]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function markedValue(element, secretOf, staffOnly) {
  if (element.type === "group") return planted(element.of, secretOf, staffOnly);
  if (!staffOnly || element.code) return undefined;
  return {
    text: MARKER,
    url: `https://example.org/${MARKER}`,
    date: { text: MARKER },
    choice: element.open ? { other: MARKER } : undefined,
    link: secretOf[element.to?.[0]],
  }[element.type];
}

/** Every staff-only element of every kind, beside drafts and restricted records. */
async function plantElements({ add, edit, scan, institute, collection }) {
  const secretOf = {
    actor: await add("actor", null, { name: `${MARKER} donor` }),
    concept: await add("concept", null, { label: `${MARKER} street`, type: "place" }),
  };
  const documents = {};
  const marked = (kind, more) => {
    documents[kind] = { ...planted(elementsOf[kind], secretOf), ...more };
    if (documents[kind].copyright) documents[kind].copyright.licence = LICENCE;
    // A restriction without an effect would hide the pictures, and an entry of `local` needs no flag to be withheld.
    if (documents[kind].restrictions)
      Object.assign(documents[kind].restrictions[0], { effect: "hide images", until: "2001-01-01" });
    if (elementsOf[kind].local) documents[kind].local = [{ name: "Ward", value: MARKER }];
    return documents[kind];
  };
  secretOf.acquisition = await add(
    "acquisition",
    institute,
    marked("acquisition", { code: MARKER, sources: [{ actor: secretOf.actor, contact: MARKER }] }),
  );
  const closed = await add("actor", null, { name: `${MARKER} sitter`, visibility: "members only" });
  const actor = await add("actor", null, marked("actor", { name: "Ada Invented", relations: [{ actor: closed }] }));
  const coordinates = { latitude: "53.7", longitude: "-0.3" };
  const place = await add("concept", null, marked("concept", { label: "Hull", type: "place", coordinates }));
  const work = await add("work", null, marked("work", { title: "Town hall" }));

  const ofDrafts = await add("concept", null, {
    label: `${MARKER} dock`,
    type: "place",
    broader: [place],
    coordinates,
  });
  const housed = (code) => ({
    code,
    housing: { type: "6a hinged case" },
    plates: [{ platemarks: [{ manufacturer: actor }] }],
  });
  const secret = { title: `${MARKER} view`, places: [{ place: ofDrafts, role: "depicted" }], works: [{ work }] };
  const draft = await add("collection", institute, { title: `${MARKER} album` }, false);
  const hiddenItems = [
    await add("item", draft, secret),
    await add("item", collection, secret, false),
    await add("item", collection, { ...secret, restrictions: [{ effect: "hide record" }] }),
  ];
  const hiddenFiles = [];
  for (const item of hiddenItems) {
    await add("photograph", item, housed(MARKER));
    hiddenFiles.push(await scan(item, { code: MARKER }));
  }

  await edit(institute, marked("institute", { site: { logo: hiddenFiles[0], featured: [draft, collection] } }));
  await edit(collection, marked("collection"));
  const grouping = await add("grouping", collection, marked("grouping", { title: "Album" }));
  const about = { names: [{ actor }, { actor: closed, function: "depicted" }], places: [{ place }], works: [{ work }] };
  const [items, files] = [[], []];
  for (const title of ["Quay", "Tower"]) {
    const item = await add(
      "item",
      grouping,
      marked("item", { title, ...about, related: [{ record: hiddenItems[1] }] }),
    );
    await add("photograph", item, marked("photograph", housed(title)));
    files.push(await scan(item, marked("digital-file")));
    items.push(item);
  }
  const unpictured = await add("item", grouping, { title: "Ward", restrictions: [{ effect: "hide images" }] });
  const hiddenScan = await scan(unpictured, { code: `${MARKER}.tif` });
  const hidden = [...Object.values(secretOf), closed, ofDrafts, draft, ...hiddenItems, ...hiddenFiles];
  const shown = [institute, collection, grouping, actor, place, work, ...items, ...files, unpictured, hiddenScan];
  return { documents, hidden, shown, items, files, place, hiddenItems, hiddenFiles, hiddenScan };
}

async function plantStories({ add, institute }, { files, hiddenFiles, hiddenScan }) {
  const pictures = [...hiddenFiles, hiddenScan].map((scan) => ({ scan, caption: MARKER }));
  const blocks = [
    { type: "map", pictures: [...pictures, { scan: files[0], caption: "Low water" }] },
    { type: "timeline", text: MARKER, pictures },
  ];
  return {
    shown: [await add("story", institute, { title: "A walk", cover: hiddenFiles[0], comments: MARKER, blocks })],
    hidden: [await add("story", institute, { title: MARKER, blocks }, false)],
  };
}

async function plantOwners({ add, institute }) {
  const details = { privateCollector: true, service: institute, email: `${MARKER}@example.org`, openingHours: MARKER };
  const owner = await add("institute", null, { name: "A private collection", ...details });
  const collection = await add("collection", owner, { title: "Heirlooms" });
  const item = await add("item", collection, { title: "Woman with a book" });
  const waiting = await add("institute", null, { name: MARKER, ...details }, false);
  return { shown: [owner, item], hidden: [waiting, await add("item", collection, { title: MARKER }, false)] };
}

/** Elements that are public as a rule, and that a search can be limited to. */
async function plantUnderProfile({ catalogue, add, institute }, { hiddenItems, items, hiddenScan }) {
  const withheld = { accessionNumber: MARKER, partOf: [MARKER], publisher: MARKER, resourceType: MARKER };
  const staffOnly = Object.keys(withheld).map((name) => `item.${name}`);
  await saveProfile(catalogue, institute, { name: "own", label: "Own", staffOnly });
  const collection = await add("collection", institute, { title: "Northern views", profile: "own" });
  const relatedImages = [hiddenItems[2], hiddenScan, items[0]].map((record) => ({ record }));
  const advisory = { sensitive: true };
  return {
    shown: [collection, await add("item", collection, { title: "Wharf", ...withheld, relatedImages, advisory })],
  };
}

/** What was public for a moment. OAI-PMH goes on naming the ids of the `withdrawn`. */
async function plantUndoneAndMerged({ catalogue, add, edit, html, as, collection }) {
  const staff = { catalogue, user: as.editor.user };
  async function merge(into, other) {
    const request = { selection: { ids: [into, other] }, into, choices: {} };
    const { seen } = await previewMerge(staff, request);
    return (await mergeItems(staff, { ...request, seen })).batch;
  }
  const addItem = (document, approved = true) => add("item", collection, document, approved);

  const closed = await add("actor", null, { name: `${MARKER} patient`, visibility: "members only" });
  const namesake = await add("actor", null, { name: "Bo Invented" });
  const corrected = await addItem({ title: "Pier", names: [{ actor: namesake }] });
  const released = await addItem({ title: `${MARKER} letter` }, false);
  const mistakes = [await edit(corrected, { title: `Pier ${MARKER}` }), await edit(released, {}, { approved: true })];
  // So that every cache has had them.
  for (const address of [
    `/search?q=${MARKER}`,
    `/records/${corrected}`,
    `/records/${released}`,
    "/search/complete?q=zzs",
  ])
    if (!(await html(address)).includes(MARKER)) throw new Error(`${address} does not show the mistake.`);
  for (const batch of mistakes) await undoBatch(catalogue, batch);

  await mergeAuthorities(catalogue, { keep: namesake, merge: [closed] });
  const duplicate = await addItem({ title: "Pier, again", comments: MARKER });
  await merge(corrected, duplicate);
  const [parted, joined] = [await addItem({ title: "Jetty" }), await addItem({ title: "Slipway" })];
  const drafts = [await addItem({ title: MARKER }, false), await addItem({ title: MARKER }, false)];
  await undoBatch(catalogue, await merge(parted, drafts[0]));
  await merge(joined, drafts[1]);
  return {
    shown: [corrected, duplicate, parted],
    hidden: [closed, namesake, ...drafts],
    withdrawn: [released, joined],
  };
}

/** `as` is staffed on a server of its own, so that all requests to `server` are a stranger's. */
export async function plantedCatalogue(serverOptions) {
  const made = await site(serverOptions, staffedCatalogue);
  const first = await plantElements(made);
  const parts = [first];
  for (const plant of [plantStories, plantOwners, plantUnderProfile, plantUndoneAndMerged])
    parts.push(await plant(made, first));
  const all = (name) => parts.flatMap((part) => part[name] ?? []);
  return { ...made, ...first, shown: all("shown"), hidden: all("hidden"), withdrawn: all("withdrawn") };
}
