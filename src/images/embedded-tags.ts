import ExifReader from "exifreader";
import iconv from "iconv-lite";

type Group = "exif" | "iptc" | "xmp" | "icc" | "jfif" | "pngFile" | "pngText";

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const propertyOf = (value: unknown, name: string): unknown => (isObject(value) ? value[name] : undefined);
const toArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : value === undefined ? [] : [value]);

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Signs of a wrong code page: a control code, or a capital or symbol between or after small letters. */
const oddities = (text: string) =>
  text.match(/[\uFFFD\x80-\x9f]|(?<=\p{Ll})(?=\P{ASCII})\p{Lu}|(?<=\p{L})[^\p{L}\p{ASCII}’–—…´\s](?=\p{L})|[ˆ˜ƒ]/gu)
    ?.length ?? 0;

/** Photoshop on the Mac wrote MacRoman, and did not say so. */
function decodeLegacy(bytes: Buffer): string {
  const [windows, mac] = [iconv.decode(bytes, "windows-1252"), iconv.decode(bytes, "macintosh")];
  return oddities(mac) < oddities(windows) ? mac : windows;
}

/** Declared character sets are often absent or wrong, and Latin-1 text is almost never valid UTF-8. */
function decode(bytes: Buffer): string {
  try {
    return utf8.decode(bytes);
  } catch {
    // IPTC cuts a value at a number of bytes, which can fall inside a UTF-8 character.
    const lenient = bytes.toString("utf8").replace(/\uFFFD$/, "");
    const damaged = lenient.match(/\uFFFD/g)?.length ?? 0;
    const intact = lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0;
    // A few stray bytes must not garble all the other letters of a UTF-8 text.
    return intact > damaged ? lenient : decodeLegacy(bytes);
  }
}

/** ExifReader gives text that is not UTF-8 as one character for each byte. */
function exifText(value: unknown): string {
  const text = String(value);
  const bytes = Buffer.from(text, "latin1");
  return bytes.toString("latin1") === text ? decode(bytes) : text;
}

const cleanTexts = (texts: unknown[]): string[] =>
  texts
    .filter((text) => typeof text === "string")
    .map((text) =>
      text
        .replace(/\r\n?/g, "\n")
        .replace(/[^\P{Cc}\n\t]/gu, "")
        .normalize("NFC")
        .trim(),
    )
    .filter((text) => text !== "");

/** Damaged metadata reads as absent, so that it does not block an image whose pixels are fine. */
async function load(bytes: Buffer): Promise<Partial<Record<Group, unknown>>> {
  try {
    return await ExifReader.load(bytes, { expanded: true, async: true });
  } catch {
    return {};
  }
}

async function loadXmp(xmp: Buffer): Promise<unknown> {
  const packet = `<?xpacket begin=""?>${decode(xmp).replace(/^[\s\S]*?(?=<x:x[am]pmeta|<rdf:RDF)/, "")}`;
  return (await load(Buffer.from(packet))).xmp;
}

/** A structure of XMP, whose fields may be written as elements or as attributes. */
export class XmpStructure {
  private constructor(private readonly fields: unknown) {}

  static listIn(node: unknown): XmpStructure[] {
    const items = toArray(propertyOf(node, "value"));
    return items.map((item) => new XmpStructure(propertyOf(item, "value") ?? item));
  }

  text(name: string): string | undefined {
    return cleanTexts([propertyOf(propertyOf(this.fields, name), "value")])[0];
  }

  structures(name: string): XmpStructure[] {
    return XmpStructure.listIn(propertyOf(this.fields, name));
  }
}

/** Exif has no lists, so their entries are joined by semicolons. */
const EXIF_LISTS = ["Artist", "XPAuthor", "XPKeywords"];

/** The tags of a file as plain text and numbers, whatever shape ExifReader gives each group. */
export class EmbeddedTags {
  private constructor(private readonly groups: unknown) {}

  /**
   * @param xmp the decoder's copy of the XMP, for the places where ExifReader misses it, such as a PNG's zTXt
   * @param sidecar XMP whose properties win over the file's
   */
  static async read(bytes: Buffer, xmp?: Buffer, sidecar?: Buffer): Promise<EmbeddedTags> {
    const groups = await load(bytes);
    const own = groups.xmp ?? (xmp && (await loadXmp(xmp)));
    return new EmbeddedTags({ ...groups, xmp: Object.assign({}, own, sidecar && (await loadXmp(sidecar))) });
  }

  private tag(group: Group, name: string): unknown {
    return propertyOf(propertyOf(this.groups, group), name);
  }

  number(group: Group, name: string): number | undefined {
    const value = propertyOf(this.tag(group, name), "value");
    const [numerator, denominator = 1] = toArray(value);
    const number = Number(numerator) / Number(denominator);
    return Number.isFinite(number) ? number : undefined;
  }

  text(group: Group, name: string): string | undefined {
    return cleanTexts([propertyOf(this.tag(group, name), "description")])[0];
  }

  /** A text tag. Those of Windows, whose names start with XP, are in UTF-16. */
  exif(name: string): string[] {
    const value = toArray(propertyOf(this.tag("exif", name), "value"));
    const texts = name.startsWith("XP") ? [Buffer.from(value.map(Number)).toString("utf16le")] : value.map(exifText);
    return cleanTexts(EXIF_LISTS.includes(name) ? texts.flatMap((text) => text.split(";")) : texts);
  }

  xmpStructures(name: string): XmpStructure[] {
    return XmpStructure.listIn(this.tag("xmp", name));
  }

  iptc(name: string): string[] {
    const values = toArray(this.tag("iptc", name)).map((tag) => toArray(propertyOf(tag, "value")));
    return cleanTexts(values.map((bytes) => decode(Buffer.from(bytes.map(Number)))));
  }

  /** The values of an XMP property, or of one field of its structures; the default language comes first. */
  xmp(name: string, field?: string): string[] {
    const values = (node: unknown): unknown[] => {
      const value = propertyOf(node, "value");
      if (!Array.isArray(value)) return [value];
      const isDefault = (item: unknown) => Number(propertyOf(propertyOf(item, "attributes"), "lang") === "x-default");
      return value.toSorted((a, b) => isDefault(b) - isDefault(a)).map((item) => propertyOf(item, "value") ?? item);
    };
    const found = values(this.tag("xmp", name));
    return cleanTexts(field ? found.map((structure) => values(propertyOf(structure, field))[0]) : found);
  }
}
