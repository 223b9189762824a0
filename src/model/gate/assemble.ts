// Puts a view together from what a lens lets through, so that nothing withheld can come back in by another way.
// Whether a record states a value is asked of the whole record: one that is withheld must not give way to a parent's.
import { isInternal, isPhysical } from "../elements/kinds.ts";
import { fieldsOf, linksOf } from "../elements/walk.ts";
import { chosen } from "../lists/value-list.ts";
import { profileInForce } from "../profiles/in-force.ts";
import { codeOf, dateOf, isOriginal, titleOf } from "../records/naming.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { inheritedNames, type Lens, type Line, states } from "./lens.ts";
import { referenceTo } from "./obstacles.ts";
import { rightsUnder } from "./rights.ts";
import type { Creator, Inherited, Linked, Picture, View } from "./view.ts";

function inheritance(whole: CatalogueRecord, above: Line, lens: Lens) {
  const shelves = "shelvedIn" in whole.document ? lens.lineTo(whole.document.shelvedIn) : undefined;
  const inherited: Record<string, unknown> = {};
  const inheritedFrom: Record<string, View["ancestors"][number]> = {};
  for (const [at, name] of inheritedNames.entries()) {
    const stating = (name === "permanentLocation" && shelves?.whole.length ? shelves : above).stating[at];
    if (!stating || isInternal(whole.kind) || states(whole, name)) continue;
    const from = lens.see(stating);
    if (!from || !states(from, name)) continue;
    inherited[name] = fieldsOf(from.document)[name];
    inheritedFrom[name] = referenceTo(from);
  }
  const typed: Inherited = inherited;
  return { inherited: typed, inheritedFrom };
}

/** A profile may withhold an advisory's words, but not that there is one. */
function advisoryOn(line: CatalogueRecord[], lens: Lens): View["advisory"] {
  const advisoryOf = (record: CatalogueRecord | undefined) =>
    record && "advisory" in record.document ? record.document.advisory : undefined;
  const nearest = line.findLast(advisoryOf);
  if (!nearest || advisoryOf(nearest)?.sensitive === false) return null;
  return { text: advisoryOf(lens.see(nearest))?.text ?? null };
}

function pictureOf(record: CatalogueRecord, sensitive: boolean): Picture | null {
  if (record.kind !== "digital-file") return null;
  const { width, height, stored } = record.document;
  if (!width || !height || !stored?.colour) return null;
  return { file: record.id, width, height, colour: stored.colour, ...(sensitive && { sensitive }) };
}

/** The first that shows the picture itself, and not a back or a closed case. */
function leadingPicture(images: View["physicalImages"]): Picture | null {
  const pictured = images.filter((image) => image.picture);
  const showsFace = ({ document }: View) =>
    !("side" in document) || document.side === "recto" || document.side === "inside tray";
  return (pictured.find(showsFace) ?? pictured[0])?.picture ?? null;
}

/** One entry for a name that is entered several times. It is listed once, with all that they did. */
function together(first: Creator, entries: Creator[]): Creator {
  const functions = new Map(entries.flatMap(({ function: did }) => (did ? [[chosen(did), did] as const] : [])));
  const did = functions.size > 1 ? { other: [...functions.keys()].join(", ") } : [...functions.values()][0];
  const note = [...new Set(entries.flatMap((entry) => entry.note ?? []))].join("; ");
  return { ...first, ...(did && { function: did }), ...(note && { note }) };
}

function creatorsOf(records: Pick<View, "document">[]): Creator[] {
  const all: Creator[] = [];
  for (const { document } of records) if ("creators" in document) all.push(...(document.creators ?? []));
  if (all.length < 2) return all;
  return all.flatMap((creator, at) => {
    if (!creator.actor) return [creator];
    const isTheirs = ({ actor }: Creator) => actor === creator.actor;
    return all.findIndex(isTheirs) === at ? [together(creator, all.filter(isTheirs))] : [];
  });
}

function linkedFrom(record: CatalogueRecord, inherited: Inherited, images: View[], lens: Lens): Record<string, Linked> {
  // Keyed by ids, an ordinary object would make the engine learn a new shape for nearly every view.
  const linked: Record<string, Linked> = Object.create(null);
  const links = [...linksOf(record.kind, record.document), ...linksOf("collection", inherited)];
  for (const link of links) {
    const whole = lens.graph.get(link.value);
    const target = whole && lens.linked(whole);
    if (!target || target.id in linked) continue;
    linked[target.id] = target;
    // An acquisition is known by its sources and a work by its makers, so their names come along.
    if (target.kind === "acquisition" || target.kind === "work") links.push(...linksOf(target.kind, target.document));
  }
  for (const image of images) for (const target of Object.values(image.linked)) linked[target.id] = target;
  return linked;
}

function holderOf(line: CatalogueRecord[]): View["holder"] {
  const institute = line.find((each) => each.kind === "institute");
  if (!institute) return null;
  const { name, visitingAddress, country, statements } = institute.document;
  return { name, city: visitingAddress?.city, state: visitingAddress?.state, country, statements };
}

export function assemble(whole: CatalogueRecord, lens: Lens): View | undefined {
  const record = lens.see(whole);
  if (!record) return undefined;
  const { graph } = lens;
  const above = lens.lineTo(whole.parent);
  const { inherited, inheritedFrom } = inheritance(whole, above, lens);
  const physicalImages = (record.kind === "item" ? graph.physicalImagesOf(record.id) : [])
    .map((image) => assemble(image, lens))
    .filter((view): view is View<"photograph" | "digital-file"> => view !== undefined && isPhysical(view.kind));
  const originals = physicalImages.filter(isOriginal);
  const statesCreators = states(whole, "creators") || originals.some(({ id }) => states(graph.get(id), "creators"));
  const [line, wholeLine] = [
    [...above.seen, record],
    [...above.whole, whole],
  ];
  const collection = wholeLine.find(({ kind }) => kind === "collection");
  const { name: profile, standard, own } = profileInForce(collection ?? whole, graph);
  const advisory = advisoryOn(wholeLine, lens);
  // Rights that are stated but withheld leave no gap for the institute's default.
  const statesRights = wholeLine.some((each) => states(each, "copyright"));
  const copyright = ("copyright" in record.document ? record.document.copyright : undefined) ?? inherited.copyright;
  const rights = rightsUnder(
    standard,
    copyright ?? (statesRights ? {} : undefined),
    line.find((each) => each.kind === "item")?.document,
    line.find((each) => each.kind === "institute")?.document,
  );
  const { created, modified } = graph.timesOf(record.id);

  const view: Omit<View, "kind" | "document"> & Pick<CatalogueRecord, "kind" | "document"> = {
    kind: record.kind,
    document: record.document,
    id: record.id,
    code: codeOf(record) ?? physicalImages.find((image) => image.code)?.code ?? null,
    title: titleOf(record) ?? null,
    date: dateOf(record) ?? originals.find((image) => image.date)?.date ?? null,
    creators: statesCreators ? creatorsOf([record, ...originals]) : (inherited.creators ?? []),
    copyright: rights && Object.keys(rights).length > 0 ? rights : null,
    ancestors: [...above.references],
    holder: holderOf(line),
    profile,
    standard,
    crosswalk: own?.crosswalk ?? standard,
    created,
    modified: [modified, ...physicalImages.map((image) => image.modified)].sort().at(-1) ?? modified,
    advisory,
    inherited,
    inheritedFrom,
    linked: linkedFrom(record, inherited, physicalImages, lens),
    physicalImages,
    picture: (lens.showsImagesOf(whole) ? pictureOf(whole, advisory !== null) : null) ?? leadingPicture(physicalImages),
    access: lens.accessTo(whole),
  };
  return view as View;
}
