import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Converter } from "./conversion.ts";
import { backgrounds, PdfPage } from "./pdfium.ts";
import { onWhite, writeTiff } from "./tiff-writer.ts";

const POINTS_PER_INCH = 72;
const DEFAULT_DPI = 300;
const MAX_PIXELS = 100_000_000;

/** Pixels to a point. A scanned page is drawn at its scan's resolution, and other pages no coarser than for print. */
function scaleOf(page: PdfPage): number {
  const pageArea = page.size.width * page.size.height;
  const large = [...page.images()].filter(({ area }) => area > pageArea / 10);
  const finest = Math.max(0, ...large.map(({ pixels, area }) => Math.sqrt(pixels / area)));
  const isScan = large.some(({ area }) => area > pageArea * 0.9);
  const wanted = isScan ? finest : Math.max(finest, DEFAULT_DPI / POINTS_PER_INCH);
  return Math.min(wanted, Math.sqrt(MAX_PIXELS / pageArea));
}

export const convert: Converter = async (source, target, pageNumber) => {
  const page = await PdfPage.open(createReadStream(source), (await stat(source)).size, pageNumber);
  const scale = scaleOf(page);
  const scaled = (points: number) => Math.max(1, Math.round(points * scale));
  const size = { width: scaled(page.size.width), height: scaled(page.size.height) };
  function* bands() {
    for (const band of page.render(size, backgrounds.white)) yield onWhite(band, 3);
  }
  await writeTiff(target, { ...size, model: "rgb" }, bands());
  return { pages: page.pagesInDocument, resolution: Math.round(scale * POINTS_PER_INCH) };
};
