import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import sharp from "sharp";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { Converter } from "./conversion.ts";
import { onWhite, writeTiff } from "./tiff-writer.ts";

interface HeifImage {
  get_width(): number;
  get_height(): number;
  display(into: { data: Uint8ClampedArray }, done: (result: unknown) => void): void;
}

/** The package's own types leave out its decoder class. */
const libheif: { HeifDecoder: new () => { decode(bytes: Uint8Array): HeifImage[] } } = createRequire(import.meta.url)(
  "libheif-js/wasm-bundle.js",
);

/** The whole picture is held about three times over. */
const MAX_PIXELS = 65_000_000;

/** libheif turns the picture upright. sharp cannot decode HEVC, but reads the profile and which image is the main one. */
export const convert: Converter = async (source, target) => {
  const header = await sharp(source, { unlimited: true })
    .metadata()
    .catch(() => undefined);
  const image = new libheif.HeifDecoder().decode(await readFile(source))[header?.pagePrimary ?? 0];
  if (!image) throw new Refusal(problem("image-undecodable"));
  const size = { width: image.get_width(), height: image.get_height() };
  if (size.width * size.height > MAX_PIXELS) throw new Refusal(problem("image-too-large-to-decode"));
  const data = new Uint8ClampedArray(size.width * size.height * 4);
  const decoded = await new Promise((resolve) => image.display({ data }, resolve));
  if (!decoded) throw new Refusal(problem("image-undecodable"));
  await writeTiff(target, { ...size, model: "rgb", profile: header?.icc }, [onWhite(data, 3)]);
  return { colour: `RGB ${header?.bitsPerSample ?? 8} bit`, compression: "HEVC" };
};
