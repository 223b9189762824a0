// An EAD 2002 finding aid as a source: a collection, and a grouping or item for each component.
import { Refusal } from "../../model/refusal.ts";
import type { Draft } from "../exchange/draft.ts";
import { digest, distinctKeys, type Entry, sourceOf } from "../exchange/source.ts";
import type { TextFile } from "../exchange/text-file.ts";
import type { Level, Source } from "../incoming.ts";
import { readXml } from "../xml/read.ts";
import { childOf, elementsIn, textOf, type XmlNode } from "../xml/read-node.ts";
import { describeUnit, isRestricted } from "./describe.ts";
import { externalOf, isInternal, lineOf } from "./text.ts";

const isComponent = ({ name }: XmlNode) => /^c(0[1-9]|1[0-2])?$/.test(name);
const isUnit = (node: XmlNode) => isComponent(node) || node.name === "archdesc";

const AGGREGATE_LEVELS = /^(collection|(sub)?fonds|(sub)?series|recordgrp|subgrp|class)$/;
/** XSLT numbers elements anew in each run, so such an id may come to mean another component. */
const GENERATED_ID = /^[a-z]*d\d+e\d+$|^id[mp]?\d+$/;

/** The units that hold others, whole and by their numbers: part of a description may follow the components. */
async function outlineOf(file: TextFile) {
  const holders = new Map<number, XmlNode>();
  for await (const { node, ancestors } of readXml(file, isComponent)) {
    for (const unit of ancestors.filter(isUnit)) holders.set(unit.number, unit);
    const top = ancestors.length === 0 ? childOf(node, "archdesc") : undefined;
    if (top) return { root: node, top, holders };
  }
  throw new Refusal(`${file.name} is a finding aid without an <archdesc>, so it describes nothing.`);
}

const saidIn = (unit: XmlNode, ...names: string[]) =>
  elementsIn(childOf(unit, "did"))
    .filter(({ name }) => names.includes(name))
    .map(textOf)
    .join(" ");

/** Finding aids that were made from one template share an `eadid`, so the key takes the code or title too. */
function rootKey(root: XmlNode, top: XmlNode): string {
  const id = childOf(childOf(root, "eadheader"), "eadid");
  const name = saidIn(top, "unitid") || saidIn(top, "unittitle");
  return `ead:${digest(id?.attributes.mainagencycode, textOf(id), name, textOf(id) ? "" : saidIn(top, "unittitle"))}`;
}

function componentKey(unit: XmlNode, parent: string, root: string): string {
  const { id } = unit.attributes;
  if (id && !GENERATED_ID.test(id)) return `${root}#${id}`;
  const code = saidIn(unit, "unitid");
  return `ead:${digest(parent, code || saidIn(unit, "unittitle", "unitdate", "container"))}`;
}

function instituteIn(top: XmlNode): string | undefined {
  const repository = childOf(
    childOf(
      externalOf(top, () => {}),
      "did",
    ),
    "repository",
  );
  return (
    lineOf(childOf(repository, "corpname") ?? repository, ({ name }) => /^(subarea|address)$/.test(name)) || undefined
  );
}

interface Placed {
  key: string;
  isHidden: boolean;
  isRestricted: boolean;
}

function entryOf(unit: XmlNode, own: Placed, above: Placed | undefined, row: number, level: Level): Entry {
  return {
    ...{ row, level, key: own.key, parent: above && { key: above.key } },
    ...(own.isHidden && { publishable: false }),
    fill(draft: Draft) {
      draft.underRestriction = own.isRestricted;
      describeUnit(unit, draft);
      if (own.isHidden && !above?.isHidden)
        draft.restrict({ effect: "hide record", note: 'Marked audience="internal" in the finding aid.' });
      const { level: named = "", otherlevel = named } = unit.attributes;
      if (otherlevel !== level) draft.keep("level", otherlevel);
    },
  };
}

export async function eadSource(file: TextFile, options: { collection?: string }): Promise<Source> {
  const { root, top, holders } = await outlineOf(file);
  const header = childOf(root, "eadheader");
  const key = rootKey(root, top);
  const first = { key, isHidden: isInternal(root) || isInternal(top), isRestricted: isRestricted(top) };

  function topEntry(): Entry {
    const entry = entryOf(top, first, undefined, 1, options.collection ? "grouping" : "collection");
    const fill = (draft: Draft) => {
      entry.fill(draft);
      const external = header && !isInternal(header) ? externalOf(header, () => {}) : undefined;
      draft.item.title ??= lineOf(childOf(childOf(childOf(external, "filedesc"), "titlestmt"), "titleproper"));
      for (const part of elementsIn(root)) if (part !== top) draft.keep(part.name, lineOf(part));
    };
    return { ...entry, fill };
  }

  async function* entries(): AsyncGenerator<Entry> {
    const placed = new Map([[top.number, first]]);
    const distinct = distinctKeys();
    let row = 1;
    yield topEntry();
    for await (const { node, ancestors } of readXml(file, isComponent)) {
      let [above, isHidden] = [first, first.isHidden];
      // A component ends after its children, so those above one are given when the first of them has been read.
      for (const each of [...ancestors, node]) {
        isHidden ||= isInternal(each);
        if (!isUnit(each)) continue;
        const unit = holders.get(each.number) ?? each;
        const known = placed.get(unit.number);
        const own = known ?? {
          key: distinct(componentKey(unit, above.key, key)),
          isHidden,
          isRestricted: above.isRestricted || isRestricted(unit),
        };
        if (holders.has(unit.number)) placed.set(unit.number, own);
        const isAggregate = holders.has(unit.number) || AGGREGATE_LEVELS.test(unit.attributes.level ?? "");
        if (!known) yield entryOf(unit, own, above, ++row, isAggregate ? "grouping" : "item");
        above = own;
      }
    }
  }

  const isEad3 = childOf(root, "control") !== undefined;
  const warnings = isEad3 ? ["is EAD3, and is read as far as that agrees with EAD 2002"] : [];
  return sourceOf(file, entries, { places: true, warnings, institute: instituteIn(top) });
}
