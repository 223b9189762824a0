// Finds what each element becomes in Dublin Core by trying it, so that the reference cannot differ from the code.
import { crosswalkFor } from "../src/formats/dublin-core/crosswalks.ts";
import { type Element, type Standard, standards } from "../src/model/elements/declare.ts";
import type { Kind } from "../src/model/elements/kinds.ts";
import { describeElements } from "../src/model/elements/reference.ts";
import { createGate } from "../src/model/gate/gate.ts";
import type { RecordGraph } from "../src/model/gate/graph.ts";
import { elementsOnFullPath, withValueAtPath } from "../src/model/profiles/paths.ts";
import type { CatalogueRecord } from "../src/model/records/record.ts";

/** One record of each kind, whose id is its kind, with its parent. */
const parents = {
  institute: null,
  collection: "institute",
  item: "collection",
  photograph: "item",
  "digital-file": "item",
} as const;
const names = { actor: { name: "A name" }, concept: { label: "A term" }, work: { title: "A work" } };
const links = { record: (id: string) => id, thumbnail: (id: string) => id };

function sample(element: Element, path: string): unknown {
  if (element.type === "link") return element.to.find((kind) => kind in names || kind === "collection");
  if (element.type === "choice") return element.list.values.at(-1);
  if (element.type === "date") return { text: path };
  if (element.type === "number") return 7;
  return element.type === "flag" ? true : path;
}

function termsWith(paths: readonly string[], standard: Standard): string[] {
  const documents: Record<string, unknown> = { ...names, collection: { profile: standard } };
  for (const path of paths) {
    const [kind = "", ...rest] = path.split(".");
    const elementsOnPath = elementsOnFullPath(path) ?? [];
    const leaf = elementsOnPath.at(-1);
    const value = leaf && sample(leaf, path);
    if (value !== undefined) documents[kind] = withValueAtPath(documents[kind], rest, elementsOnPath, value);
  }
  const state = { approved: true, removed: false, revision: 1, origin: null };
  const records = Object.entries({ ...parents, actor: null, concept: null, work: null }).map(
    ([kind, parent]) => ({ ...state, id: kind, kind, parent, document: documents[kind] ?? {} }) as CatalogueRecord,
  );
  const graph: RecordGraph = {
    get: (id) => records.find((record) => record.id === id),
    physicalImagesOf: () => records.filter((record) => record.kind === "photograph" || record.kind === "digital-file"),
    ownProfile: () => undefined,
    timesOf: () => ({ created: "2000-01-01", modified: "2000-01-01" }),
  };
  const item = graph.get("item");
  const view = item && createGate(graph, "2000-01-01").staffView(item);
  return view?.kind === "item" ? crosswalkFor(standard)(view, links).map(({ name, value }) => `${name} ${value}`) : [];
}

const symmetricDifference = (a: string[], b: string[]) => [
  ...a.filter((each) => !b.includes(each)),
  ...b.filter((each) => !a.includes(each)),
];

/**
 * Each element is tried alone, and then omitted from its otherwise complete group, since some only qualify another
 * part.
 */
function termsOf(standard: Standard): Map<string, string[]> {
  const paths = describeElements(Object.keys(parents) as Kind[])
    .filter(
      ({ type, staffOnly, automatic, path }) =>
        type !== "group" && !staffOnly && !automatic && path !== "collection.profile",
    )
    .map(({ path }) => path);
  const groupOf = (path: string) => path.slice(0, path.lastIndexOf("."));
  const baseline = termsWith([], standard);
  const found = new Map<string, string[]>();
  for (const group of new Set(paths.map(groupOf))) {
    const parts = paths.filter((path) => groupOf(path) === group);
    const whole = termsWith(parts, standard);
    if (symmetricDifference(baseline, whole).length === 0) continue;
    for (const path of parts) {
      const rest = termsWith(
        parts.filter((other) => other !== path),
        standard,
      );
      const changed = [
        ...symmetricDifference(baseline, termsWith([path], standard)),
        ...symmetricDifference(whole, rest),
      ];
      if (changed.length > 0) found.set(path, [...new Set(changed.map((each) => each.split(" ")[0] ?? ""))].sort());
    }
  }
  return found;
}

export const termsByPath = () =>
  Object.fromEntries(standards.map((standard) => [standard, termsOf(standard)])) as Record<
    Standard,
    Map<string, string[]>
  >;
