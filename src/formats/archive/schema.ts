// The XML Schema of an archive's files, from the same declarations as the files themselves.
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { type Kind, kinds } from "../../model/elements/kinds.ts";
import { element, type XmlAttributes, type XmlContent, type XmlElement } from "../xml/element.ts";
import { xmlDocument } from "../xml/write.ts";
import { childElementsOf } from "./description.ts";
import { type ArchiveListName, archiveListNames, archiveLists } from "./lists.ts";

export const SCHEMA_FILE = "data/fototeca.xsd";

const xs = (name: string, attributes: XmlAttributes, ...content: XmlContent[]) =>
  element(`xs:${name}`, attributes, content);
const annotation = (text: string) => xs("annotation", {}, xs("documentation", {}, text));
const requiredAttribute = (name: string, type: string) => xs("attribute", { name, type, use: "required" });
const sequenceType = (children: XmlContent, ...attributes: XmlContent[]) =>
  xs("complexType", {}, xs("sequence", {}, children), attributes);
const ZERO_OR_MORE = { minOccurs: 0, maxOccurs: "unbounded" };

const restrictedType = (facets: XmlContent, attributes: XmlAttributes = {}) =>
  xs("simpleType", attributes, xs("restriction", { base: "xs:string" }, facets));
const patternType = (name: string, value: string) => restrictedType(xs("pattern", { value }), { name });

const textTypeWithAttribute = (name: string, help: string, attribute: XmlElement) =>
  xs(
    "complexType",
    { name, mixed: "true" },
    annotation(help),
    xs("complexContent", {}, xs("extension", { base: "text" }, attribute)),
  );

const commonTypes = () => [
  patternType("id", "[0-9a-z]{16}"),
  patternType("day", "-?[0-9]{4}-[0-9]{2}-[0-9]{2}"),
  patternType("code-unit", "[0-9A-F]{4}"),
  xs(
    "complexType",
    { name: "text", mixed: "true" },
    annotation("Text. A character that XML cannot hold stands in it as a char element, by its UTF-16 code."),
    xs(
      "sequence",
      {},
      xs("element", { name: "char", ...ZERO_OR_MORE }, sequenceType([], requiredAttribute("code", "code-unit"))),
    ),
  ),
  textTypeWithAttribute(
    "open-choice",
    'A value of a list or, with other="true", the words of "other, namely".',
    xs("attribute", { name: "other", type: "xs:boolean" }),
  ),
  textTypeWithAttribute(
    "imported",
    "An element, with a digest of its value as last imported.",
    requiredAttribute("digest", "xs:string"),
  ),
  xs(
    "complexType",
    { name: "origin" },
    annotation("The row of an import that the record was made from."),
    xs(
      "sequence",
      {},
      xs("element", { name: "key", type: "text" }),
      xs("element", { name: "imported", type: "imported", ...ZERO_OR_MORE }),
    ),
    requiredAttribute("batch", "xs:string"),
  ),
];

const leafTypes: Partial<Record<Element["type"], string>> = {
  number: "xs:double",
  flag: "xs:boolean",
  day: "day",
  link: "id",
  choice: "open-choice",
};

function typeOf(declared: Element): XmlElement | string {
  const parts = childElementsOf(declared);
  if (parts) return groupType(parts);
  if (declared.type !== "choice" || declared.open) return leafTypes[declared.type] ?? "text";
  return restrictedType(declared.list.values.map((value) => xs("enumeration", { value })));
}

function declaration(name: string, declared: Element): XmlElement {
  const type = typeOf(declared);
  const occurs = declared.repeats ? ZERO_OR_MORE : { minOccurs: 0 };
  const help = annotation(`${declared.label}. ${declared.help}${declared.staffOnly ? " Staff-only." : ""}`);
  return typeof type === "string"
    ? xs("element", { name, type, ...occurs }, help)
    : xs("element", { name, ...occurs }, help, type);
}

const groupType = (elements: Elements) =>
  sequenceType(Object.entries(elements).map(([name, declared]) => declaration(name, declared)));

function recordDeclaration(kind: Kind): XmlElement {
  const revision = sequenceType(
    [
      xs(
        "choice",
        {},
        xs("element", { name: "description" }, groupType(elementsOf[kind])),
        xs("element", { name: "undeclared", type: "text" }, annotation("As JSON, where it does not fit this schema.")),
      ),
      xs("element", { name: "origin", type: "origin", minOccurs: 0 }),
    ],
    requiredAttribute("number", "xs:positiveInteger"),
    requiredAttribute("at", "xs:dateTime"),
    requiredAttribute("batch", "id"),
    requiredAttribute("change", "xs:positiveInteger"),
    xs("attribute", { name: "parent", type: "id" }),
    requiredAttribute("approved", "xs:boolean"),
    requiredAttribute("removed", "xs:boolean"),
  );
  return xs(
    "element",
    { name: kind },
    annotation("A record. Its first revision is how it stands now; the others are its history."),
    sequenceType(
      xs("element", { name: "revision", maxOccurs: "unbounded" }, revision),
      requiredAttribute("id", "id"),
      requiredAttribute("number", "xs:positiveInteger"),
      requiredAttribute("changed", "xs:dateTime"),
      requiredAttribute("change", "xs:positiveInteger"),
    ),
  );
}

function listDeclaration(name: ArchiveListName): XmlElement {
  const cells = archiveLists[name].columns.map((column) => xs("element", { name: column, type: "text", minOccurs: 0 }));
  const row = xs("element", { name: "row", ...ZERO_OR_MORE }, sequenceType(cells));
  return xs("element", { name }, annotation(archiveLists[name].help), sequenceType(row));
}

export function schemaXml(): string {
  const declarations = [commonTypes(), kinds.map(recordDeclaration), archiveListNames.map(listDeclaration)];
  return xmlDocument(xs("schema", { "xmlns:xs": "http://www.w3.org/2001/XMLSchema" }, declarations), { indent: true });
}
