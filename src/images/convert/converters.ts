import type { Converter } from "./conversion.ts";

/** The formats that sharp cannot read, and how to load the converter of each. */
export const converters: Record<string, () => Promise<{ convert: Converter }>> = {
  "jpeg 2000": () => import("./jpeg2000.ts"),
  heif: () => import("./heif.ts"),
  pdf: () => import("./pdf.ts"),
  psd: () => import("./psd.ts"),
  raw: () => import("./camera-raw.ts"),
};
