// XML as plain values. Text is held as it is; only the writer escapes.

/** An attribute without a value is left out. */
export type XmlAttributes = Readonly<Record<string, string | number | undefined>>;

export interface XmlElement {
  readonly name: string;
  readonly attributes: XmlAttributes;
  readonly children: readonly (XmlElement | string)[];
}

/** An element too large to hold: its children are asked for as they are written. */
export interface StreamedElement {
  readonly name: string;
  readonly attributes: XmlAttributes;
  readonly source: Iterable<XmlElement | StreamedElement> | AsyncIterable<XmlElement | StreamedElement>;
}

/** Lists are flattened and absent values dropped, so `list?.map(…)` and `flag && element(…)` can stand as they are. */
export type XmlContent = XmlElement | string | false | null | undefined | readonly XmlContent[];

const isList = (content: XmlContent): content is readonly XmlContent[] => Array.isArray(content);

function flattenContent(contents: readonly XmlContent[], into: (XmlElement | string)[]): (XmlElement | string)[] {
  for (const content of contents) {
    if (isList(content)) flattenContent(content, into);
    else if (content) into.push(content);
  }
  return into;
}

export const element = (name: string, attributes: XmlAttributes = {}, ...content: XmlContent[]): XmlElement => ({
  name,
  attributes,
  children: flattenContent(content, []),
});

export const streamedElement = (
  name: string,
  attributes: XmlAttributes,
  source: StreamedElement["source"],
): StreamedElement => ({
  name,
  attributes,
  source,
});

/** The attributes by which a root element names the schema of a namespace. */
export const schemaLocation = (namespace: string, schema: string): XmlAttributes => ({
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  "xsi:schemaLocation": `${namespace} ${schema}`,
});
