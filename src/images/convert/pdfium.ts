// One page of a PDF in PDFium. Nothing is freed: the converter's process ends after one page.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { PixelSize } from "../levels.ts";

const PASSWORD_NEEDED = 4;
const IMAGE_OBJECT = 3;
const WITH_ANNOTATIONS = 0x01;
const AS_RGBA = 0x10;
const BAND_PIXELS = 8_000_000;

export const backgrounds = { white: 0xffffffff, transparent: 0 };

export interface PlacedImage {
  pixels: number;
  /** In square points. */
  area: number;
}

function heapOf({ pdfium }: WrappedPdfiumModule): Uint8Array {
  if ("HEAPU8" in pdfium && pdfium.HEAPU8 instanceof Uint8Array) return pdfium.HEAPU8;
  throw new Error("PDFium does not expose its memory.");
}

export class PdfPage {
  private constructor(
    private readonly api: WrappedPdfiumModule,
    private readonly handle: number,
    readonly pagesInDocument: number,
  ) {}

  /** `parts` are the document's bytes, `length` in all. They are copied straight into PDFium's memory. */
  static async open(parts: AsyncIterable<Uint8Array>, length: number, page: number): Promise<PdfPage> {
    const wasmBinary = await readFile(createRequire(import.meta.url).resolve("@embedpdf/pdfium/pdfium.wasm"));
    const api = await init({ wasmBinary });
    api.PDFiumExt_Init();
    const start = api.pdfium.wasmExports.malloc(length);
    if (start === 0) throw new Refusal(problem("image-too-large-to-decode"));
    let end = start;
    for await (const part of parts) {
      heapOf(api).set(part, end);
      end += part.length;
    }
    const document = api.FPDF_LoadMemDocument(start, length, "");
    if (!document && api.FPDF_GetLastError() === PASSWORD_NEEDED) throw new Refusal(problem("pdf-needs-password"));
    const handle = document && api.FPDF_LoadPage(document, page - 1);
    if (!handle) throw new Refusal(problem("image-undecodable"));
    return new PdfPage(api, handle, api.FPDF_GetPageCount(document));
  }

  /** In points. */
  get size(): PixelSize {
    return { width: this.api.FPDF_GetPageWidthF(this.handle), height: this.api.FPDF_GetPageHeightF(this.handle) };
  }

  *images(): Generator<PlacedImage> {
    const { api, handle } = this;
    const out = api.pdfium.wasmExports.malloc(16);
    const result = (index: number, type: "i32" | "float"): number => api.pdfium.getValue(out + 4 * index, type);
    for (let index = 0; index < api.FPDFPage_CountObjects(handle); index++) {
      const object = api.FPDFPage_GetObject(handle, index);
      if (api.FPDFPageObj_GetType(object) !== IMAGE_OBJECT) continue;
      if (!api.FPDFImageObj_GetImagePixelSize(object, out, out + 4)) continue;
      const pixels = result(0, "i32") * result(1, "i32");
      if (!api.FPDFPageObj_GetBounds(object, out, out + 4, out + 8, out + 12)) continue;
      const width = result(2, "float") - result(0, "float");
      const height = result(3, "float") - result(1, "float");
      yield { pixels, area: width * height };
    }
  }

  /** Bands of RGBA rows, from the top. Each is valid until the next is asked for. */
  *render({ width, height }: PixelSize, background: number): Generator<Uint8Array> {
    const { api, handle } = this;
    const bandHeight = Math.min(height, Math.ceil(BAND_PIXELS / width));
    const bitmap = api.FPDFBitmap_Create(width, bandHeight, 1);
    for (let top = 0; top < height; top += bandHeight) {
      api.FPDFBitmap_FillRect(bitmap, 0, 0, width, bandHeight, background);
      api.FPDF_RenderPageBitmap(bitmap, handle, 0, -top, width, height, 0, WITH_ANNOTATIONS | AS_RGBA);
      const start = api.FPDFBitmap_GetBuffer(bitmap);
      yield heapOf(api).subarray(start, start + 4 * width * Math.min(bandHeight, height - top));
    }
  }
}
