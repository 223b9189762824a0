// Puts a view together from what a lens lets through, so that nothing withheld can come back in by another way.
import { elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import { isPhysical } from "../elements/kinds.ts";
import { fieldsOf, linksOf } from "../elements/walk.ts";
import { codeOf, dateOf, isOriginal, titleOf } from "../records/naming.ts";
import type { CatalogueRecord } from "../records/record.ts";
import { ancestorsOf, type Graph } from "./graph.ts";
import { type Access, referenceTo } from "./obstacles.ts";
import type { Creator, Inherited, Linked, Picture, View } from "./view.ts";

export interface Lens {
  graph: Graph;
  /** The record as this audience sees it, or nothing. */
  see(record: CatalogueRecord): CatalogueRecord | undefined;
  accessTo(record: CatalogueRecord): Access;
  showsImagesOf(record: CatalogueRecord): boolean;
}

const aggregateElements: Elements = elementsOf.collection;
const inheritedNames = Object.keys(aggregateElements).filter((name) => aggregateElements[name]?.inherited);

function seen(id: string | undefined, lens: Lens): CatalogueRecord | undefined {
  const record = id === undefined ? undefined : lens.graph.get(id);
  return record && lens.see(record);
}

function inheritance(record: CatalogueRecord, ancestors: CatalogueRecord[], lens: Lens) {
  const shelf = "shelvedIn" in record.document ? seen(record.document.shelvedIn, lens) : undefined;
  const shelves = shelf
    ? [...ancestorsOf(shelf, lens.graph).flatMap((each) => lens.see(each) ?? []), shelf]
    : undefined;
  const inherited: Record<string, unknown> = {};
  const inheritedFrom: Record<string, View["ancestors"][number]> = {};
  for (const name of inheritedNames) {
    if (record.kind === "acquisition" || fieldsOf(record.document)[name] !== undefined) continue;
    const line = name === "permanentLocation" ? (shelves ?? ancestors) : ancestors;
    const from = line.findLast((ancestor) => fieldsOf(ancestor.document)[name] !== undefined);
    if (!from) continue;
    inherited[name] = fieldsOf(from.document)[name];
    inheritedFrom[name] = referenceTo(from);
  }
  const typed: Inherited = inherited;
  return { inherited: typed, inheritedFrom };
}

function pictureOf(record: CatalogueRecord): Picture | null {
  if (record.kind !== "digital-file") return null;
  const { width, height, stored } = record.document;
  return width && height && stored?.colour ? { file: record.id, width, height, colour: stored.colour } : null;
}

function creatorsOf(records: Pick<View, "document">[]): Creator[] {
  const all = records.flatMap(({ document }) => ("creators" in document ? (document.creators ?? []) : []));
  return all.filter((creator, at) => !creator.actor || all.findIndex(({ actor }) => actor === creator.actor) === at);
}

function linkedFrom(record: CatalogueRecord, inherited: Inherited, lens: Lens): Record<string, Linked> {
  const linked: Record<string, Linked> = {};
  const links = [...linksOf(record.kind, record.document), ...linksOf("collection", inherited)];
  for (const link of links) {
    const target = link.value in linked ? undefined : seen(link.value, lens);
    if (!target) continue;
    linked[target.id] = { ...referenceTo(target), kind: target.kind, document: target.document } as Linked;
    // An acquisition is known by its sources, so their names come along.
    if (target.kind === "acquisition") links.push(...linksOf(target.kind, target.document));
  }
  return linked;
}

export function assemble(whole: CatalogueRecord, lens: Lens): View | undefined {
  const record = lens.see(whole);
  if (!record) return undefined;
  const ancestors = ancestorsOf(whole, lens.graph).flatMap((ancestor) => lens.see(ancestor) ?? []);
  const { inherited, inheritedFrom } = inheritance(record, ancestors, lens);
  const physicalImages = (record.kind === "item" ? lens.graph.physicalImagesOf(record.id) : [])
    .flatMap((image) => assemble(image, lens) ?? [])
    .filter((view): view is View<"photograph" | "digital-file"> => isPhysical(view.kind));
  const originals = physicalImages.filter(isOriginal);
  const ownCreators = creatorsOf([record, ...originals]);
  const collection = [...ancestors, record].find((each) => each.kind === "collection");

  const surroundings: Omit<View, "kind" | "document"> = {
    id: record.id,
    code: codeOf(record) ?? physicalImages.find((image) => image.code)?.code ?? null,
    title: titleOf(record) ?? null,
    date: dateOf(record) ?? originals.find((image) => image.date)?.date ?? null,
    creators: ownCreators.length > 0 ? ownCreators : (inherited.creators ?? []),
    copyright: ("copyright" in record.document ? record.document.copyright : undefined) ?? inherited.copyright ?? null,
    ancestors: ancestors.map(referenceTo),
    profile: collection?.document.profile ?? "sepiades",
    inherited,
    inheritedFrom,
    linked: Object.assign(linkedFrom(record, inherited, lens), ...physicalImages.map((image) => image.linked)),
    physicalImages,
    picture:
      (lens.showsImagesOf(whole) ? pictureOf(record) : null) ??
      physicalImages.find((image) => image.picture)?.picture ??
      null,
    access: lens.accessTo(whole),
  };
  return { kind: record.kind, document: record.document, ...surroundings } as View;
}
