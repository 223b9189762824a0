/** In UTF-8, with room left in 255 bytes for a number and an extension. */
const MAX_STEM_BYTES = 150;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\s*(\.|$))/i;

function safeStem(text: string): string {
  const cleaned = text.normalize("NFC").replace(/[\p{C}/\\:*?"<>|]/gu, "_");
  const { read } = new TextEncoder().encodeInto(cleaned, new Uint8Array(MAX_STEM_BYTES));
  const trimmed = cleaned.slice(0, read).replace(/^[.\s-]+|[.\s]+$/g, "");
  return trimmed.replace(WINDOWS_DEVICE, "$1_") || "picture";
}

/**
 * Returns a function that turns any text into a file name that every system takes, and that it has not given before.
 * Names differ in their stems and by more than case, since "a.tif" and "A.jpg" would share the sidecar "a.xmp".
 */
export function createFileNamer(reservedStems: readonly string[]) {
  const taken = new Set(reservedStems);
  return (wanted: string) => {
    const extension = /\.[a-z][a-z\d]{1,4}$/i.exec(wanted)?.[0] ?? "";
    const base = safeStem(wanted.slice(0, wanted.length - extension.length));
    let stem = base;
    for (let number = 2; taken.has(stem.toLowerCase()); number++) stem = `${base} (${number})`;
    taken.add(stem.toLowerCase());
    return { stem, name: stem + extension };
  };
}
