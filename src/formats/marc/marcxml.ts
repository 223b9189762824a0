import { problem } from "../../problems/problem.ts";
import type { TextFile } from "../common/text-file.ts";
import { element, schemaLocation, type XmlAttributes, type XmlElement } from "../xml/element.ts";
import { readXml } from "../xml/read.ts";
import { childElements, childOf, rawText, type XmlNode } from "../xml/read-node.ts";
import {
  DamagedRecordError,
  LEADER_LENGTH,
  type MarcField,
  type MarcParseResult,
  type MarcRecord,
  type Subfield,
  tryParseRecord,
} from "./record.ts";

export const MARCXML = "http://www.loc.gov/MARC21/slim";
export const MARCXML_SCHEMA = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";
export const marcxmlRoot: XmlAttributes = { xmlns: MARCXML, ...schemaLocation(MARCXML, MARCXML_SCHEMA) };

export const isMarcxmlRecord = (node: XmlNode) =>
  node.namespace === MARCXML
    ? node.name === "record"
    : childElements(node).some(({ name }) => name === "datafield" || name === "controlfield");

const indicator = (value = " ") => value.padEnd(1).charAt(0).replace(/[\\#]/, " ");

/** A line break is the work of an editor that wraps lines: MARC has none. */
const content = (node: XmlNode) => rawText(node).replace(/[ \t]*[\r\n]\s*/g, " ");

function fieldOf(node: XmlNode): MarcField {
  const { tag, ind1, ind2 } = node.attributes;
  if (!tag) throw new DamagedRecordError(problem("marc-field-without-tag", { line: node.line }));
  if (node.name === "controlfield") return { tag, value: content(node) };
  const subfields = childElements(node).map((each): Subfield => [each.attributes.code || "a", content(each)]);
  return { tag, indicators: indicator(ind1) + indicator(ind2), subfields };
}

export const parseMarcxmlRecord = (node: XmlNode): MarcParseResult =>
  tryParseRecord({ unit: "line", position: node.line }, () => {
    const fields = childElements(node).filter(({ name }) => name === "datafield" || name === "controlfield");
    if (fields.length === 0) throw new DamagedRecordError(problem("marc-without-fields"));
    const leader = rawText(childOf(node, "leader")).replace(/^\s*\n\s*/, "");
    return { leader: leader.padEnd(LEADER_LENGTH).slice(0, LEADER_LENGTH), fields: fields.map(fieldOf) };
  });

/** The records at any depth, so that a search service's reply reads like a collection. */
export async function* readMarcxml(file: TextFile): AsyncGenerator<MarcParseResult> {
  for await (const { node } of readXml(file, isMarcxmlRecord))
    if (isMarcxmlRecord(node)) yield parseMarcxmlRecord(node);
}

export const marcxmlElement = ({ leader, fields }: MarcRecord, attributes: XmlAttributes = {}): XmlElement =>
  element(
    "record",
    attributes,
    element("leader", {}, leader),
    fields.map((field) =>
      "value" in field
        ? element("controlfield", { tag: field.tag }, field.value)
        : element(
            "datafield",
            { tag: field.tag, ind1: field.indicators[0], ind2: field.indicators[1] },
            field.subfields.map(([code, value]) => element("subfield", { code }, value)),
          ),
    ),
  );
