// XML as plain values. Text is held as it is; only the writer escapes.

/** An attribute without a value is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly (XmlElement | string)[];
}

/** An element too large to hold: its children are asked for as they are written. */
export interface StreamedElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly source: Iterable<XmlElement | StreamedElement> | AsyncIterable<XmlElement | StreamedElement>;
}

/** Lists are flattened and absent values dropped, so `list?.map(…)` and `flag && element(…)` can stand as they are. */
export type Content = XmlElement | string | false | null | undefined | readonly Content[];

const isList = (content: Content): content is readonly Content[] => Array.isArray(content);

function gather(contents: readonly Content[], into: (XmlElement | string)[]): (XmlElement | string)[] {
  for (const content of contents) {
    if (isList(content)) gather(content, into);
    else if (content) into.push(content);
  }
  return into;
}

export const element = (name: string, attributes: Attributes = {}, ...content: Content[]): XmlElement => ({
  name,
  attributes,
  children: gather(content, []),
});

export const streamed = (name: string, attributes: Attributes, source: StreamedElement["source"]): StreamedElement => ({
  name,
  attributes,
  source,
});

/** The attributes by which a root element names the schema of a namespace. */
export const schemaLocation = (namespace: string, schema: string): Attributes => ({
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  "xsi:schemaLocation": `${namespace} ${schema}`,
});
