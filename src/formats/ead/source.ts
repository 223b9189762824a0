// An EAD 2002 or EAD3 finding aid as a source: a collection, and a grouping or item for each component.
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { contentDigest, createSource, type ReaderEntry, uniqueKeyMaker } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
import type { ImportSource, RecordLevel } from "../import-source.ts";
import { readXml } from "../xml/read.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";
import { toEad2002 } from "./ead3.ts";
import { isRestricted, mapEadUnit, picturesOf } from "./read-unit.ts";
import { isInternalAudience, singleLineOf, stripInternal } from "./text.ts";

const isComponent = ({ name }: XmlNode) => /^c(0[1-9]|1[0-2])?$/.test(name);
const isUnit = (node: XmlNode) => isComponent(node) || node.name === "archdesc";

const AGGREGATE_LEVELS = /^(collection|(sub)?fonds|(sub)?series|recordgrp|subgrp|class)$/;
/** XSLT numbers elements anew in each run, so such an id may come to mean another component. */
const GENERATED_ID = /^[a-z]*d\d+e\d+$|^id[mp]?\d+$/;

/** A first pass for the units that contain others, by element number. Their description may go on after their children. */
async function scanContainerUnits(file: TextFile) {
  const containerUnits = new Map<number, XmlNode>();
  let components = 0;
  for await (const { node, ancestors } of readXml(file, isComponent)) {
    if (isComponent(node)) components++;
    for (const unit of ancestors.filter(isUnit)) containerUnits.set(unit.number, unit);
    const top = ancestors.length === 0 ? childOf(node, "archdesc") : undefined;
    if (top) return { root: node, top, containerUnits, components };
  }
  throw new Refusal(problem("ead-without-archdesc", { file: file.name }));
}

const didTextOf = (unit: XmlNode, ...names: string[]) =>
  childElements(childOf(unit, "did"))
    .filter(({ name }) => names.includes(name))
    .map(textOf)
    .join(" ");

/** Finding aids that were made from one template share an `eadid`, so the key takes the code or title too. */
function rootKey(root: XmlNode, top: XmlNode): string {
  const id = childOf(childOf(root, "eadheader"), "eadid");
  const name = didTextOf(top, "unitid") || didTextOf(top, "unittitle");
  return `ead:${contentDigest(id?.attributes.mainagencycode, textOf(id), name, textOf(id) ? "" : didTextOf(top, "unittitle"))}`;
}

function componentKey(unit: XmlNode, parent: string, root: string): string {
  const { id } = unit.attributes;
  if (id && !GENERATED_ID.test(id)) return `${root}#${id}`;
  const code = didTextOf(unit, "unitid");
  return `ead:${contentDigest(parent, code || didTextOf(unit, "unittitle", "unitdate", "container"))}`;
}

function instituteIn(top: XmlNode): string | undefined {
  const external = stripInternal(top, () => {});
  const repositories = childElements(childOf(external, "did"), "repository");
  const repository = repositories.find((each) => childOf(each, "corpname")) ?? repositories[0];
  return (
    singleLineOf(childOf(repository, "corpname") ?? repository, ({ name }) => /^(subarea|address)$/.test(name)) ||
    undefined
  );
}

interface UnitState {
  key: string;
  isHidden: boolean;
  isRestricted: boolean;
}

function entryOf(
  unit: XmlNode,
  own: UnitState,
  parentUnit: UnitState | undefined,
  row: number,
  level: RecordLevel,
): ReaderEntry {
  return {
    row,
    level,
    key: own.key,
    // The export puts an "r" before a record's id, since an XML id cannot begin with a digit.
    originalId: unit.attributes.id?.slice(1),
    parent: parentUnit && { key: parentUnit.key },
    imageAddresses: level === "item" ? picturesOf(unit) : undefined,
    ...(own.isHidden && { publishable: false }),
    fill(builder: RecordBuilder) {
      builder.hasRestrictedAncestor = own.isRestricted;
      mapEadUnit(unit, builder);
      if (own.isHidden && !parentUnit?.isHidden)
        builder.addRestriction({ effect: "hide record", note: 'Marked audience="internal" in the finding aid.' });
      const { level: named = "", otherlevel = named } = unit.attributes;
      if (otherlevel !== level) builder.keepUnmapped("level", otherlevel);
    },
  };
}

export async function eadSource(file: TextFile, options: { collection?: string }): Promise<ImportSource> {
  const { root, top, containerUnits, components } = await scanContainerUnits(file);
  const isEad3 = childOf(root, "control") !== undefined || root.namespace.includes("ead3");
  const inEad2002 = (unit: XmlNode) => (isEad3 ? toEad2002(unit) : unit);
  const header = childOf(root, isEad3 ? "control" : "eadheader");
  const isSingleItem = top.attributes.level === "item" && containerUnits.size === 0;
  const aggregateLevel = options.collection ? "grouping" : "collection";
  const key = rootKey(root, top);
  const topState = {
    key,
    isHidden: isInternalAudience(root) || isInternalAudience(top),
    isRestricted: isRestricted(top),
  };

  function topEntry(): ReaderEntry {
    const entry = entryOf(inEad2002(top), topState, undefined, 1, isSingleItem ? "item" : aggregateLevel);
    const fill = (builder: RecordBuilder) => {
      entry.fill(builder);
      const external = header && !isInternalAudience(header) ? stripInternal(header, () => {}) : undefined;
      builder.item.title ??= singleLineOf(childOf(childOf(childOf(external, "filedesc"), "titlestmt"), "titleproper"));
      for (const part of childElements(root)) if (part !== top) builder.keepUnmapped(part.name, singleLineOf(part));
    };
    return { ...entry, fill };
  }

  async function* entries(): AsyncGenerator<ReaderEntry> {
    const unitStates = new Map([[top.number, topState]]);
    const uniqueKey = uniqueKeyMaker();
    let row = 1;
    yield topEntry();
    for await (const { node, ancestors } of readXml(file, isComponent)) {
      let parentUnit = topState;
      let isHidden = topState.isHidden;
      // A component ends after its children but must be imported before them, so it is yielded with its first child.
      for (const each of [...ancestors, node]) {
        isHidden ||= isInternalAudience(each);
        if (!isUnit(each)) continue;
        const unit = containerUnits.get(each.number) ?? each;
        const known = unitStates.get(unit.number);
        const own = known ?? {
          key: uniqueKey(componentKey(unit, parentUnit.key, key)),
          isHidden,
          isRestricted: parentUnit.isRestricted || isRestricted(unit),
        };
        if (containerUnits.has(unit.number)) unitStates.set(unit.number, own);
        const isAggregate = containerUnits.has(unit.number) || AGGREGATE_LEVELS.test(unit.attributes.level ?? "");
        if (!known) yield entryOf(inEad2002(unit), own, parentUnit, ++row, isAggregate ? "grouping" : "item");
        parentUnit = own;
      }
    }
  }

  const count = { total: 1 + components, hasCodes: false };
  return createSource(file, entries, { count, hasHierarchy: true, institute: instituteIn(inEad2002(top)) });
}
