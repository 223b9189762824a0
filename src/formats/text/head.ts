import iconv from "iconv-lite";
import { detectUtf16Or32, encodingFromBom } from "./unicode.ts";

/** A zip file's stored entries, or a picture's metadata, may look like any text format. */
const BINARY_START = /^(PK[^ -~]|ÿØÿ|.PNG|%PDF|II\*|MM.\*|ÐÏ.à)/;

/** A file's first bytes as text, good enough to look for ASCII in. Empty for a zip file, an image or a PDF. */
export function decodeHead(head: Buffer): string {
  if (BINARY_START.test(head.toString("latin1", 0, 4))) return "";
  const encoding = encodingFromBom(head) ?? detectUtf16Or32(head) ?? "latin1";
  return iconv.decode(head, encoding).replace(/^\uFEFF+/, "");
}
