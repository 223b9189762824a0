// XML in which some element is a record and its children are fields, as a table.

import type { TextFile } from "../common/text-file.ts";
import { fieldsOf } from "../table/read/records/fields.ts";
import {
  choicesOfLevel,
  findRecordLevel,
  nameOfLevel,
  recordsWithin,
  startsWithPath,
  streamedPath,
} from "../table/read/records/layout.ts";
import { tableFromRecords } from "../table/read/records/table.ts";
import { UnreadParts } from "../table/read/records/unread.ts";
import type { Table, TableOptions } from "../table/read/table.ts";
import { fieldsOfAdlibRecord } from "./adlib.ts";
import { refineDublinCore } from "./flat-dublin-core.ts";
import { keyOfElement, objectOfElement } from "./flat-values.ts";
import { readXml, readXmlSample } from "./read.ts";
import type { XmlNode } from "./read-node.ts";

const SYSTEMS_BY_ROOT = new Map([
  ["adlibXML", "Adlib"],
  ["FMPDSORESULT", "FileMaker"],
  ["fmresultset", "FileMaker"],
]);

const sampleOf = (root: XmlNode) => [objectOfElement(root, Number.POSITIVE_INFINITY)];

export async function flatXmlRecordLists(file: TextFile): Promise<string[]> {
  return choicesOfLevel(sampleOf(await readXmlSample(file)), { mayBeKeyed: false }).map(nameOfLevel);
}

/** The keys that lead to an element from the root, as they do in the sample. */
function keysOf(node: XmlNode, ancestors: readonly XmlNode[]): string[] {
  const elements = [...ancestors, node];
  const isRowOfNestedTable = (each: XmlNode, depth: number) =>
    depth > 1 && each.name === "tuple" && elements[depth - 1]?.name === "table";
  return elements.filter((each, depth) => depth > 0 && !isRowOfNestedTable(each, depth)).map(keyOfElement);
}

export async function openFlatXml(file: TextFile, options: TableOptions): Promise<Table> {
  const root = await readXmlSample(file);
  const level = findRecordLevel(file.name, sampleOf(root), { ...options, mayBeKeyed: false });
  const streamed = streamedPath(level);
  const below = level.path.slice(streamed.length);
  const isPastPerfect = root.name === "metadata" && level.path.at(-1) === "dc-record";
  const system = isPastPerfect ? "PastPerfect" : SYSTEMS_BY_ROOT.get(root.name);
  const unread = new UnreadParts();

  function isStreamed(node: XmlNode, ancestors: readonly XmlNode[]): boolean {
    const keys = keysOf(node, ancestors);
    return keys.length === streamed.length && startsWithPath(keys, streamed);
  }

  async function* records() {
    for await (const { node, ancestors } of readXml(file, isStreamed)) {
      if (!isStreamed(node, ancestors)) {
        unread.add(objectOfElement({ ...node, attributes: {} }, 0));
        continue;
      }
      for (const record of recordsWithin(objectOfElement(node, below.length), keyOfElement(node), below))
        yield system === "Adlib" ? fieldsOfAdlibRecord(record) : refineDublinCore(fieldsOf(record));
    }
  }
  const notes = () => [file.note ?? [], [...file.omissions.values()], unread.notes(nameOfLevel(level))].flat();
  return tableFromRecords({ source: file.name, records, notes, system });
}
