// An XML element as the kind of value that JSON has, so that both become fields in one way.

import { isJsonObject, type JsonObject, type JsonValue } from "../json/value.ts";
import { PRIVATE_MARK } from "../table/read/records/fields.ts";
import { childElements, type XmlNode } from "./read-node.ts";

/** Elements that say nothing themselves: the field's name is in an attribute. EMu has atom, Solr str, DSpace dcvalue. */
const GENERIC_ELEMENT =
  /^(atom|tuple|table|field|column|col|cell|property|prop|attribute|attr|meta|metadata|element|entry|param|value|data|dcvalue|str|arr|int|long|bool|float|double|lst)$/i;
const NAMING_ATTRIBUTE = /^(name|fieldname|key|label|element|tag)$/i;
/** These say how a value is stored or spelt. */
const TECHNICAL_ATTRIBUTE =
  /^(lang|language|size|nil|null|space|occurrence|invariant|datatype|schemaLocation|noNamespaceSchemaLocation|qualifier|selected)$/;
const DATA_TYPE =
  /^(\w+:\w+|text|string|int|integer|float|double|decimal|number|date|datetime|time|boolean|currency|none)$/i;
const PROSE_MARKUP = /^(p|br|lb|i|b|u|em|strong|emph|span|div|sup|sub|a)$/;

const namingAttribute = ({ name, attributes }: XmlNode) =>
  GENERIC_ELEMENT.test(name) ? Object.keys(attributes).find((key) => NAMING_ATTRIBUTE.test(key)) : undefined;

/** `<date type="digitized">` is another field than `<date>`. */
function qualifierOf(node: XmlNode): string | undefined {
  const given = node.attributes.qualifier ?? node.attributes.type;
  return given && !DATA_TYPE.test(given) && isText(node) ? given : undefined;
}

function isPrivate({ attributes }: XmlNode): boolean {
  return Object.entries(attributes).some(([key, value = ""]) => {
    if (/^(is_?)?(public|publish(ed)?)$/i.test(key)) return /^(false|no|0)$/i.test(value);
    if (/^(is_?)?(private|internal|hidden)$/i.test(key)) return /^(true|yes|1)$/i.test(value);
    return /^(audience|access|visibility|type)$/i.test(key) && /^(internal|private|staff)$/i.test(value);
  });
}

export function keyOfElement(node: XmlNode): string {
  const attribute = namingAttribute(node);
  return (attribute && node.attributes[attribute]?.trim()) || node.name;
}

function isText(node: XmlNode): boolean {
  const hasOwnText = node.children.some((child) => typeof child === "string" && child.trim() !== "");
  return hasOwnText || childElements(node).every(({ name }) => /^(p|br)$/.test(name));
}

function proseOf(node: XmlNode | string): string {
  if (typeof node === "string") return node;
  const text = node.children.map(proseOf).join("");
  if (/^(p|br|lb|div)$/.test(node.name)) return `${text}\n`;
  return PROSE_MARKUP.test(node.name) ? text : ` ${text} `;
}

/** Lines are kept, but not the file's indentation. */
const textIn = (node: XmlNode) =>
  node.children
    .map(proseOf)
    .join("")
    .replace(/[ \t]+/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .trim();

/** FoxPro and Access put the table's schema before its rows. */
const isSchema = ({ name, namespace }: XmlNode) => name === "schema" && namespace.includes("XMLSchema");

function attributesOf(node: XmlNode): JsonObject {
  const naming = namingAttribute(node);
  const isAboutValue = (key: string) =>
    TECHNICAL_ATTRIBUTE.test(key) || (key === "type" && isText(node) && node.children.length > 0);
  const entries = Object.entries(node.attributes).filter(
    ([key, value = ""]) => key !== naming && !isAboutValue(key) && !(key === "type" && DATA_TYPE.test(value)),
  );
  return Object.assign(Object.create(null), Object.fromEntries(entries));
}

/** EMu wraps each row of a nested table in a nameless <tuple>. */
function valuesOfChild(child: XmlNode, depth: number): JsonValue[] {
  const rows = childElements(child);
  const isNestedTable = child.name === "table" && rows.length > 0 && rows.every((row) => keyOfElement(row) === "tuple");
  return (isNestedTable ? rows : [child]).map((each) => valueOfElement(each, depth));
}

function fieldKeyOf(child: XmlNode, isInRecord: boolean): string {
  const qualifier = child.children.length > 0 ? qualifierOf(child) : undefined;
  const key = qualifier ? `${keyOfElement(child)}.${qualifier}` : keyOfElement(child);
  return isInRecord && isPrivate(child) ? key + PRIVATE_MARK : key;
}

/** `depth` is how far below the element the records stand. Only within a record is a private element renamed. */
function valueOfElement(node: XmlNode, depth: number): JsonValue {
  const object = attributesOf(node);
  if (isText(node)) {
    const text = textIn(node);
    if (Object.keys(object).length === 0) return text;
    return text ? { ...object, "#text": text } : object;
  }
  for (const child of childElements(node).filter((each) => !isSchema(each))) {
    const key = fieldKeyOf(child, depth <= 0);
    const known = object[key];
    const values = Array.isArray(known) ? known : [];
    // Adlib gives a record's number both as an attribute and as an element.
    const repeatsAttribute = key in node.attributes && known === textIn(child);
    if (known !== undefined && !Array.isArray(known) && !repeatsAttribute) values.push(known);
    for (const value of valuesOfChild(child, depth - 1)) values.push(value);
    object[key] = values.length === 1 ? values[0] : values;
  }
  return object;
}

export function objectOfElement(node: XmlNode, depth: number): JsonObject {
  const value = valueOfElement(node, depth);
  return isJsonObject(value) ? value : { [node.name]: value };
}
