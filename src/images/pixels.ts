import type { Metadata } from "sharp";
import type { EmbeddedTags } from "./embedded-tags.ts";
import type { OpenMaster } from "./master.ts";

export interface PixelInfo {
  /** Of the page as it is shown, upright. */
  width: number;
  height: number;
  pages: number;
  /** Dots per inch, only if the file states them. */
  resolution?: number;
  colour?: string;
  /** The description in the embedded ICC profile. */
  profile?: string;
  compression?: string;
}

const tiffCompressions: Record<number, string> = {
  1: "Uncompressed",
  2: "CCITT 1D",
  3: "CCITT Group 3",
  4: "CCITT Group 4",
  5: "LZW",
  6: "JPEG",
  7: "JPEG",
  8: "Deflate",
  32773: "PackBits",
  32946: "Deflate",
  34712: "JPEG 2000",
  34925: "LZMA",
  50000: "Zstandard",
  50001: "WebP",
};
const compressionOfFormat: Record<string, string> = {
  jpeg: "JPEG",
  png: "Deflate",
  gif: "LZW",
  webp: "WebP",
  avif: "AV1",
};

function compression(format: string, tags: EmbeddedTags): string | undefined {
  if (format !== "tiff") return compressionOfFormat[format];
  const code = tags.number("exif", "Compression") ?? 1;
  return tiffCompressions[code] ?? `TIFF compression ${code}`;
}

function colourModel(space: string): string {
  if (space === "cmyk") return "CMYK";
  return space.startsWith("lab") ? "Lab" : "RGB";
}

/** libvips names a depth by its C type: uchar, ushort, float and so on. */
function bitsPerChannel(depth: string): number {
  if (depth.endsWith("char")) return 8;
  return depth.endsWith("short") ? 16 : 32;
}

function colour({ space, depth, isPalette, bitsPerSample }: Metadata): string {
  if (isPalette) return "indexed colour";
  if (space === "b-w" || space === "grey16") return bitsPerSample === 1 ? "bitonal" : "grayscale";
  return `${colourModel(space)} ${bitsPerChannel(depth)} bit`;
}

/** The decoder reports 72 dpi for a file that states nothing, so the tags are read instead. */
function resolution(tags: EmbeddedTags): number | undefined {
  const toDpi = (dots: number | undefined, unit: number | undefined, unitsPerInch: Record<number, number>) =>
    Math.round((dots ?? 0) * (unitsPerInch[unit ?? 0] ?? 0));
  return [
    toDpi(tags.number("exif", "XResolution"), tags.number("exif", "ResolutionUnit") ?? 2, { 2: 1, 3: 2.54 }),
    toDpi(tags.number("jfif", "XResolution"), tags.number("jfif", "Resolution Unit"), { 1: 1, 2: 2.54 }),
    toDpi(tags.number("pngFile", "Pixels Per Unit X"), tags.number("pngFile", "Pixel Units"), { 1: 0.0254 }),
  ].find((dpi) => dpi > 1);
}

export function readPixelInfo({ header, format, pages, conversion }: OpenMaster, tags: EmbeddedTags): PixelInfo {
  return {
    width: header.autoOrient.width,
    height: header.autoOrient.height,
    pages,
    resolution: conversion?.resolution ?? resolution(tags),
    colour: conversion ? conversion.colour : colour(header),
    profile: tags.text("icc", "ICC Description"),
    compression: conversion ? conversion.compression : compression(format, tags),
  };
}
