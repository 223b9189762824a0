const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

/** The encoding that a byte-order mark announces. */
export const encodingFromBom = (head: Buffer): string | undefined =>
  BYTE_ORDER_MARKS.find(([hex]) => head.toString("hex", 0, 4).startsWith(hex))?.[1];

const WIDE_FORMS = [
  { name: "utf-32le", size: 4, read: (head: Buffer, at: number) => head.readUInt32LE(at) },
  { name: "utf-32be", size: 4, read: (head: Buffer, at: number) => head.readUInt32BE(at) },
  { name: "utf-16le", size: 2, read: (head: Buffer, at: number) => head.readUInt16LE(at) },
  { name: "utf-16be", size: 2, read: (head: Buffer, at: number) => head.readUInt16BE(at) },
];

/** UTF-16 or UTF-32 without a mark: in any script the separators and line ends are ASCII beside zero bytes. */
export function detectUtf16Or32(head: Buffer): string | undefined {
  const forms = WIDE_FORMS.map(({ name, size, read }) => {
    const units = Array.from({ length: Math.floor(head.length / size) }, (_, at) => read(head, at * size));
    const plain = units.filter((unit) => unit >= 9 && unit < 127).length;
    const impossible = units.filter((unit) => unit < 9 || unit > 0x10ffff).length;
    return { name, plain, fits: plain >= 2 && plain * 50 >= units.length && impossible * 20 <= plain };
  });
  return forms.filter(({ fits }) => fits).sort((a, b) => b.plain - a.plain)[0]?.name;
}
