// The XML Schema of an archive's files, from the same declarations as the files themselves.
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { type Kind, kinds } from "../../model/elements/kinds.ts";
import { type Attributes, type Content, element, type XmlElement } from "../xml/element.ts";
import { xmlDocument } from "../xml/write.ts";
import { partsOf } from "./description.ts";
import { type ListName, listNames, lists } from "./lists.ts";

export const SCHEMA = "data/fototeca.xsd";

const xs = (name: string, attributes: Attributes, ...content: Content[]) => element(`xs:${name}`, attributes, content);
const note = (text: string) => xs("annotation", {}, xs("documentation", {}, text));
const required = (name: string, type: string) => xs("attribute", { name, type, use: "required" });
const holding = (children: Content, ...attributes: Content[]) =>
  xs("complexType", {}, xs("sequence", {}, children), attributes);
const ANY_NUMBER = { minOccurs: 0, maxOccurs: "unbounded" };

const restricted = (facets: Content, attributes: Attributes = {}) =>
  xs("simpleType", attributes, xs("restriction", { base: "xs:string" }, facets));
const matching = (name: string, value: string) => restricted(xs("pattern", { value }), { name });

const textWith = (name: string, help: string, attribute: XmlElement) =>
  xs(
    "complexType",
    { name, mixed: "true" },
    note(help),
    xs("complexContent", {}, xs("extension", { base: "text" }, attribute)),
  );

const commonTypes = () => [
  matching("id", "[0-9a-z]{16}"),
  matching("day", "-?[0-9]{4}-[0-9]{2}-[0-9]{2}"),
  matching("code-unit", "[0-9A-F]{4}"),
  xs(
    "complexType",
    { name: "text", mixed: "true" },
    note("Text. A character that XML cannot hold stands in it as a char element, by its UTF-16 code."),
    xs("sequence", {}, xs("element", { name: "char", ...ANY_NUMBER }, holding([], required("code", "code-unit")))),
  ),
  textWith(
    "open-choice",
    'A value of a list or, with other="true", the words of "other, namely".',
    xs("attribute", { name: "other", type: "xs:boolean" }),
  ),
  textWith("imported", "An element, with a digest of its value as last imported.", required("digest", "xs:string")),
  xs(
    "complexType",
    { name: "origin" },
    note("The row of an import that the record was made from."),
    xs(
      "sequence",
      {},
      xs("element", { name: "key", type: "text" }),
      xs("element", { name: "imported", type: "imported", ...ANY_NUMBER }),
    ),
    required("batch", "xs:string"),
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
  const parts = partsOf(declared);
  if (parts) return groupType(parts);
  if (declared.type !== "choice" || declared.open) return leafTypes[declared.type] ?? "text";
  return restricted(declared.list.values.map((value) => xs("enumeration", { value })));
}

function declaration(name: string, declared: Element): XmlElement {
  const type = typeOf(declared);
  const occurs = declared.repeats ? ANY_NUMBER : { minOccurs: 0 };
  const help = note(`${declared.label}. ${declared.help}${declared.staffOnly ? " Staff-only." : ""}`);
  return typeof type === "string"
    ? xs("element", { name, type, ...occurs }, help)
    : xs("element", { name, ...occurs }, help, type);
}

const groupType = (elements: Elements) =>
  holding(Object.entries(elements).map(([name, declared]) => declaration(name, declared)));

function recordDeclaration(kind: Kind): XmlElement {
  const revision = holding(
    [
      xs(
        "choice",
        {},
        xs("element", { name: "description" }, groupType(elementsOf[kind])),
        xs("element", { name: "undeclared", type: "text" }, note("As JSON, where it does not fit this schema.")),
      ),
      xs("element", { name: "origin", type: "origin", minOccurs: 0 }),
    ],
    required("number", "xs:positiveInteger"),
    required("at", "xs:dateTime"),
    required("batch", "id"),
    required("change", "xs:positiveInteger"),
    xs("attribute", { name: "parent", type: "id" }),
    required("approved", "xs:boolean"),
    required("removed", "xs:boolean"),
  );
  return xs(
    "element",
    { name: kind },
    note("A record. Its first revision is how it stands now; the others are its history."),
    holding(
      xs("element", { name: "revision", maxOccurs: "unbounded" }, revision),
      required("id", "id"),
      required("number", "xs:positiveInteger"),
      required("changed", "xs:dateTime"),
      required("change", "xs:positiveInteger"),
    ),
  );
}

function listDeclaration(name: ListName): XmlElement {
  const cells = lists[name].columns.map((column) => xs("element", { name: column, type: "text", minOccurs: 0 }));
  const row = xs("element", { name: "row", ...ANY_NUMBER }, holding(cells));
  return xs("element", { name }, note(lists[name].help), holding(row));
}

export function schemaXml(): string {
  const declarations = [commonTypes(), kinds.map(recordDeclaration), listNames.map(listDeclaration)];
  return xmlDocument(xs("schema", { "xmlns:xs": "http://www.w3.org/2001/XMLSchema" }, declarations), { indent: true });
}
