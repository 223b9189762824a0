import { decodeMaster } from "./master.ts";

/** All that a public download says about itself. */
export interface Credit {
  title?: string;
  creators: string[];
  rights?: string;
  /** The address of the record's public page. */
  address: string;
}

/** The longest side that the JPEG encoder takes. */
const JPEG_SIDE = 65_500;
/** XMP must fit one JPEG segment of 64 kB, or the encoder leaves it out altogether. */
const XMP_BYTES = 60_000;

const notInXml = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const escaped = (text: string) => text.replace(notInXml, "").replace(/[&<>"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function packet({ title, creators, rights, address }: Credit, longestText: number): string {
  const text = (value: string) => escaped(value.length > longestText ? `${value.slice(0, longestText)}…` : value);
  const alternative = (name: string, value?: string) =>
    value ? `<${name}><rdf:Alt><rdf:li xml:lang="x-default">${text(value)}</rdf:li></rdf:Alt></${name}>` : "";
  const names = creators.slice(0, longestText).map((name) => `<rdf:li>${text(name)}</rdf:li>`);
  return [
    '<?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    '<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">',
    alternative("dc:title", title),
    names.length > 0 ? `<dc:creator><rdf:Seq>${names.join("")}</rdf:Seq></dc:creator>` : "",
    alternative("dc:rights", rights),
    `<dc:identifier>${escaped(address)}</dc:identifier>`,
    '</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>',
  ].join("");
}

function fittingPacket(credit: Credit, longestText = XMP_BYTES): string {
  const xmp = packet(credit, longestText);
  return Buffer.byteLength(xmp) <= XMP_BYTES || longestText < 2 ? xmp : fittingPacket(credit, longestText >> 1);
}

/** A master as an upright sRGB JPEG within `longSide`, whose only metadata is the credit as XMP. */
export function makeDownload(path: string, credit: Credit, longSide = JPEG_SIDE): Promise<Buffer> {
  const side = Math.min(longSide, JPEG_SIDE);
  return decodeMaster(path, (image) =>
    image
      .resize(side, side, { fit: "inside", withoutEnlargement: true })
      .withXmp(fittingPacket(credit))
      // Optimised coding would hold the whole picture in memory.
      .jpeg({ quality: 90, optimiseCoding: false })
      .toBuffer(),
  );
}
