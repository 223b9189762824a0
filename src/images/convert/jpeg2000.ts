// JPEG 2000 is decoded by the OpenJPEG inside PDFium, as the only image of a PDF. That build reads 16-bit colour,
// palettes and subsampled channels, and skips the finer resolutions of a picture that is drawn smaller.
import { createReadStream } from "node:fs";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { PixelSize } from "../levels.ts";
import { withFile } from "../read-range.ts";
import type { Converter } from "./conversion.ts";
import { readJpeg2000Header } from "./jpeg2000-header.ts";
import { backgrounds, PdfPage } from "./pdfium.ts";
import { channelsOf, onWhite, writeTiff } from "./tiff-writer.ts";

/** OpenJPEG holds four bytes for each sample, and PDFium one more. The file is held too, and copied once. */
const BYTES_PER_SAMPLE = 5;
const MEMORY_BUDGET = 600_000_000;

/** The text before and after the image's bytes. PDFium rebuilds the missing table of objects. */
function wrapper({ width, height }: PixelSize, length: number): [Buffer, Buffer] {
  const before = `%PDF-1.5
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R] /Count 1>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 1 1] /Contents 4 0 R /Resources <</XObject <</I 5 0 R>>>>>> endobj
4 0 obj <</Length 5>> stream\n/I Do\nendstream endobj
5 0 obj <</Subtype /Image /Width ${width} /Height ${height} /Filter /JPXDecode /Length ${length}>> stream\n`;
  return [Buffer.from(before), Buffer.from("\nendstream endobj\ntrailer <</Root 1 0 R>>\n%%EOF\n")];
}

/** The power of two by which the picture must be reduced. */
function reductionFor(samples: number, fileLength: number): number {
  const available = MEMORY_BUDGET - 2 * fileLength;
  if (available <= 0) throw new Refusal(problem("image-too-large-to-decode"));
  return 2 ** Math.max(0, Math.ceil(Math.log2((samples * BYTES_PER_SAMPLE) / available) / 2));
}

export const convert: Converter = async (source, target) => {
  const header = await withFile(source, readJpeg2000Header);
  const { width, height, components, bits, profile, resolution, length } = header;
  const factor = reductionFor(width * height * components, length);
  const reduced = (side: number) => Math.max(1, Math.floor(side / factor));
  const size = { width: reduced(width), height: reduced(height) };
  const [before, after] = wrapper(header, length);
  async function* document() {
    yield before;
    yield* createReadStream(source);
    yield after;
  }
  const page = await PdfPage.open(document(), before.length + length + after.length, 1);
  const model = header.isGrey ? "grey" : "rgb";
  function* bands() {
    let isDrawn = false;
    for (const band of page.render(size, backgrounds.transparent)) {
      isDrawn ||= band.some((sample) => sample > 0);
      yield onWhite(band, channelsOf(model));
    }
    // PDFium leaves out an image that it cannot decode, and reports nothing.
    if (!isDrawn) throw new Refusal(problem("image-undecodable"));
  }
  await writeTiff(target, { ...size, model, profile }, bands());
  return {
    colour: header.isGrey ? "grayscale" : `RGB ${bits} bit`,
    compression: "JPEG 2000",
    resolution,
    reducedFrom: factor > 1 ? { width, height } : undefined,
  };
};
