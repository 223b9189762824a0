export interface FileType {
  format: string;
  mediaType: string;
}

export const cameraRaw: FileType = { format: "raw", mediaType: "image/x-dcraw" };

/** The first match wins: several camera raw formats also begin like a TIFF. Patterns are over hexadecimal bytes. */
const signatures: [RegExp, FileType][] = [
  [/^ffd8ff/, { format: "jpeg", mediaType: "image/jpeg" }],
  [/^89504e470d0a1a0a/, { format: "png", mediaType: "image/png" }],
  [/^474946383[79]61/, { format: "gif", mediaType: "image/gif" }],
  [/^52494646.{8}57454250/, { format: "webp", mediaType: "image/webp" }],
  [/^49492a00.{8}435202/, cameraRaw], // Canon CR2
  [/^49491a0000004845415043434452/, cameraRaw], // Canon CRW
  [/^.{8}6674797063727820/, cameraRaw], // Canon CR3
  [/^(4949524f|49495253|4d4d4f52)/, cameraRaw], // Olympus
  [/^49495500/, cameraRaw], // Panasonic
  [/^46554a4946494c4d4343442d524157/, cameraRaw], // Fujifilm
  [/^49492a00.{8}49494949/, cameraRaw], // Phase One
  [/^(004d524d|464f5662)/, cameraRaw], // Minolta, Sigma
  [/^(49492[ab]00|4d4d002[ab])/, { format: "tiff", mediaType: "image/tiff" }],
  [/^38425053/, { format: "psd", mediaType: "image/vnd.adobe.photoshop" }],
  [/^0000000c6a5020200d0a870a/, { format: "jpeg 2000", mediaType: "image/jp2" }],
  [/^ff4fff51/, { format: "jpeg 2000", mediaType: "image/j2c" }],
  [/^(ff0a|0000000c4a584c20)/, { format: "jpeg xl", mediaType: "image/jxl" }],
  [/^.{8}66747970(.{8})*617669(66|73)/, { format: "avif", mediaType: "image/avif" }],
  [/^.{8}66747970(686569(63|78)|6d696631)/, { format: "heif", mediaType: "image/heif" }],
  [/^424d.{8}00000000/, { format: "bmp", mediaType: "image/bmp" }],
  [/^255044462d/, { format: "pdf", mediaType: "application/pdf" }],
];

export const SIGNATURE_LENGTH = 28;

/** What a file is, by its first bytes. */
export function detectFileType(head: Buffer): FileType {
  const hex = head.toString("hex", 0, SIGNATURE_LENGTH);
  const known = signatures.find(([pattern]) => pattern.test(hex));
  return known?.[1] ?? { format: "unknown", mediaType: "application/octet-stream" };
}

export const isEverydayFormat = ({ format }: FileType) => ["tiff", "jpeg", "png", "webp", "gif"].includes(format);

/** Only these reach sharp, which would also accept SVG and its own native format. */
export const isReadBySharp = (type: FileType) => isEverydayFormat(type) || type.format === "avif";
