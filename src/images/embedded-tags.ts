import ExifReader from "exifreader";
import iconv from "iconv-lite";

type Group = "exif" | "iptc" | "xmp" | "icc" | "jfif" | "pngFile" | "pngText";

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const propertyOf = (value: unknown, name: string): unknown => (isObject(value) ? value[name] : undefined);
const toArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : value === undefined ? [] : [value]);

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Declared character sets are often absent or wrong, and Latin-1 text is almost never valid UTF-8. */
function decode(bytes: Buffer): string {
  try {
    return utf8.decode(bytes);
  } catch {
    // IPTC cuts a value at a number of bytes, which can fall inside a UTF-8 character.
    const lenient = bytes.toString("utf8").replace(/\uFFFD$/, "");
    return /\P{ASCII}/u.test(lenient) && !lenient.includes("\uFFFD") ? lenient : iconv.decode(bytes, "windows-1252");
  }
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

/** The tags of a file as plain text and numbers, whatever shape ExifReader gives each group. */
export class EmbeddedTags {
  private constructor(private readonly groups: unknown) {}

  /** @param xmp the decoder's copy of the XMP, for the places where ExifReader misses it, such as a PNG's zTXt */
  static async read(bytes: Buffer, xmp?: Buffer): Promise<EmbeddedTags> {
    const groups = await load(bytes);
    if (groups.xmp || !xmp) return new EmbeddedTags(groups);
    const packet = xmp.includes("<?xpacket begin") ? xmp : Buffer.concat([Buffer.from('<?xpacket begin=""?>'), xmp]);
    return new EmbeddedTags({ ...groups, xmp: (await load(packet)).xmp });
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
