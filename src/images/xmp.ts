// Writes XMP, in the properties that the IPTC Photo Metadata Standard gives to each fact.

/** The only metadata that a download carries. */
export interface Credit {
  title?: string;
  creators: string[];
  /** The words to print beside the picture. */
  creditLine?: string;
  rights?: string;
  /** The address of a licence or a rights statement. */
  licence?: string;
  /** The address of the record's public page. */
  address: string;
}

/** What a sidecar carries. */
export interface Description extends Credit {
  code?: string;
  caption?: string;
  /** YYYY, YYYY-MM or YYYY-MM-DD. */
  date?: string;
  keywords?: string[];
  places?: string[];
  people?: string[];
}

const NAMESPACES = Object.entries({
  dc: "http://purl.org/dc/elements/1.1/",
  xmp: "http://ns.adobe.com/xap/1.0/",
  xmpRights: "http://ns.adobe.com/xap/1.0/rights/",
  photoshop: "http://ns.adobe.com/photoshop/1.0/",
  Iptc4xmpExt: "http://iptc.org/std/Iptc4xmpExt/2008-02-29/",
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(" ");

const notInXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const escapeXml = (text: string) =>
  text.replace(notInXml, "").replace(/[&<>"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `maxLength` limits each text, and the number of entries in each list. */
export function xmpPacket(description: Description, maxLength = Number.POSITIVE_INFINITY): string {
  const text = (value: string) => escapeXml(value.length > maxLength ? `${value.slice(0, maxLength)}…` : value);
  const simple = (name: string, value?: string) => (value ? `<${name}>${text(value)}</${name}>` : "");
  const alternative = (name: string, value?: string) =>
    value ? `<${name}><rdf:Alt><rdf:li xml:lang="x-default">${text(value)}</rdf:li></rdf:Alt></${name}>` : "";
  function list(
    name: string,
    type: "Seq" | "Bag",
    values: string[] = [],
    entry = (value: string) => simple("rdf:li", value),
  ) {
    const entries = values.slice(0, maxLength).map(entry).join("");
    return entries && `<${name}><rdf:${type}>${entries}</rdf:${type}></${name}>`;
  }
  const location = (name: string) =>
    `<rdf:li rdf:parseType="Resource">${simple("Iptc4xmpExt:Sublocation", name)}</rdf:li>`;

  return [
    '<?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    `<rdf:Description rdf:about="" ${NAMESPACES}>`,
    alternative("dc:title", description.title),
    alternative("dc:description", description.caption),
    list("dc:creator", "Seq", description.creators),
    list("dc:subject", "Bag", description.keywords),
    alternative("dc:rights", description.rights),
    `<dc:identifier>${escapeXml(description.address)}</dc:identifier>`,
    list("xmp:Identifier", "Bag", description.code ? [description.code] : []),
    simple("xmpRights:WebStatement", description.licence),
    simple("photoshop:Credit", description.creditLine),
    simple("photoshop:DateCreated", description.date),
    list("Iptc4xmpExt:LocationShown", "Bag", description.places, location),
    list("Iptc4xmpExt:PersonInImage", "Bag", description.people),
    "</rdf:Description></rdf:RDF></x:xmpmeta>",
    '<?xpacket end="w"?>',
  ]
    .filter(Boolean)
    .join("\n");
}
