import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { PixelBox, PixelSize } from "../levels.ts";

/** A request that IIIF Image API 3 answers with 400 (wrong) or 501 (right, but not offered). */
export class IiifRefusal extends Refusal {
  constructor(
    readonly status: 400 | 501,
    reason: Problem,
  ) {
    super(reason);
  }
}

/** The parts of `{region}/{size}/{rotation}/{quality}.{format}`, percent-decoded. */
export interface ImageParameters {
  region: string;
  size: string;
  rotation: string;
  quality: string;
  format: string;
}

export const qualities = ["default", "color", "gray", "bitonal"] as const;
const formats = ["jpg", "png"] as const;

export interface ImageRequest {
  region: PixelBox;
  /** Before rotation. */
  size: PixelSize;
  mirror: boolean;
  rotation: number;
  quality: (typeof qualities)[number];
  format: (typeof formats)[number];
}

/** The most that one reply holds. */
export const responseLimits = { maxWidth: 16_000, maxHeight: 16_000, maxArea: 16_000_000 } as const;

export const withinResponseLimits = ({ width, height }: PixelSize): boolean =>
  width <= responseLimits.maxWidth && height <= responseLimits.maxHeight && width * height <= responseLimits.maxArea;

const badRequest = (reason: Problem) => new IiifRefusal(400, reason);
const DECIMAL = String.raw`(\d{1,15}(?:\.\d+)?|\.\d+)`;
const patterns = {
  pixelRegion: /^(\d{1,15}),(\d{1,15}),(\d{1,15}),(\d{1,15})$/,
  percentRegion: new RegExp(`^pct:${DECIMAL},${DECIMAL},${DECIMAL},${DECIMAL}$`),
  percentSize: new RegExp(`^pct:${DECIMAL}$`),
  confinedSize: /^!(\d{1,15}),(\d{1,15})$/,
  pixelSize: /^(?!,$)(\d{1,15})?,(\d{1,15})?$/,
  rotation: new RegExp(`^!?${DECIMAL}$`),
};

function requestedRegion(text: string, { width, height }: PixelSize): PixelBox {
  if (text === "full") return { left: 0, top: 0, width, height };
  if (text === "square") {
    const side = Math.min(width, height);
    return { left: Math.floor((width - side) / 2), top: Math.floor((height - side) / 2), width: side, height: side };
  }
  const percent = patterns.percentRegion.exec(text);
  const parts = percent ?? patterns.pixelRegion.exec(text);
  if (!parts) throw badRequest(problem("iiif-region-malformed", { region: text }));
  const pixels = (n: number, side: number) => Math.round(Number(parts[n]) * (percent ? side / 100 : 1));
  return { left: pixels(1, width), top: pixels(2, height), width: pixels(3, width), height: pixels(4, height) };
}

function parseRegion(text: string, image: PixelSize): PixelBox {
  const { left, top, ...stated } = requestedRegion(text, image);
  const width = Math.min(stated.width, image.width - left);
  const height = Math.min(stated.height, image.height - top);
  if (width < 1 || height < 1) throw badRequest(problem("iiif-region-empty", { region: text }));
  return { left, top, width, height };
}

const scaled = ({ width, height }: PixelSize, scale: number, round = Math.round): PixelSize => ({
  width: round(width * scale),
  height: round(height * scale),
});

/** A side that is computed from the other is at least one pixel, so that a very thin region can still be served. */
const atLeastOne = (round: (side: number) => number) => (side: number) => Math.max(1, round(side));

/** The region at `scale`, or as near to it as the limits allow. */
function largestAllowedSize(region: PixelSize, scale: number): PixelSize {
  const { maxWidth, maxHeight, maxArea } = responseLimits;
  const byArea = Math.sqrt(maxArea / (region.width * region.height));
  const allowed = Math.min(scale, maxWidth / region.width, maxHeight / region.height, byArea);
  const nearest = scaled(region, allowed, atLeastOne(Math.round));
  return withinResponseLimits(nearest) ? nearest : scaled(region, allowed, atLeastOne(Math.floor));
}

function requestedSize(text: string, region: PixelSize, mayEnlarge: boolean): PixelSize | undefined {
  const ceiling = mayEnlarge ? Number.POSITIVE_INFINITY : 1;
  if (text === "max") return largestAllowedSize(region, ceiling);
  const percent = patterns.percentSize.exec(text);
  if (percent) {
    const scale = Number(percent[1]) / 100;
    return scaled(region, scale, scale > 1 ? Math.ceil : Math.round);
  }
  const confined = patterns.confinedSize.exec(text);
  if (confined) {
    const scale = Math.min(ceiling, Number(confined[1]) / region.width, Number(confined[2]) / region.height);
    return scale === 0 ? { width: 0, height: 0 } : largestAllowedSize(region, scale);
  }
  const [, width, height] = patterns.pixelSize.exec(text) ?? [];
  if (width && height) return { width: Number(width), height: Number(height) };
  if (!width && !height) return undefined;
  const scale = width ? Number(width) / region.width : Number(height) / region.height;
  return scaled(region, scale, scale > 0 ? atLeastOne(Math.round) : Math.round);
}

function parseSize(text: string, region: PixelSize): PixelSize {
  const mayEnlarge = text.startsWith("^");
  const size = requestedSize(mayEnlarge ? text.slice(1) : text, region, mayEnlarge);
  if (!size) throw badRequest(problem("iiif-size-malformed", { size: text }));
  if (size.width < 1 || size.height < 1) throw badRequest(problem("iiif-size-empty", { size: text }));
  if (size.width > region.width || size.height > region.height) {
    if (mayEnlarge) throw new IiifRefusal(501, problem("iiif-upscaling-unsupported"));
    throw badRequest(problem("iiif-size-exceeds-region", { size: text, width: region.width, height: region.height }));
  }
  if (!withinResponseLimits(size)) throw badRequest(problem("iiif-size-exceeds-limits", { size: text }));
  return size;
}

function parseRotation(text: string): Pick<ImageRequest, "mirror" | "rotation"> {
  const degrees = Number(patterns.rotation.exec(text)?.[1]);
  if (Number.isNaN(degrees) || degrees > 360) throw badRequest(problem("iiif-rotation-malformed", { rotation: text }));
  if (degrees % 90 !== 0) throw new IiifRefusal(501, problem("iiif-rotation-unsupported"));
  return { mirror: text.startsWith("!"), rotation: degrees % 360 };
}

function oneOf<Value extends string>(name: string, text: string, values: readonly Value[]): Value {
  const value = values.find((each) => each === text);
  if (!value) throw badRequest(problem("iiif-unknown-value", { parameter: name, value: text, choices: values }));
  return value;
}

/** Resolves a request against an image's size, or throws an IiifRefusal. */
export function parseImageRequest(parameters: ImageParameters, image: PixelSize): ImageRequest {
  const quality = oneOf("quality", parameters.quality, qualities);
  const format = oneOf("format", parameters.format, formats);
  const region = parseRegion(parameters.region, image);
  return { region, size: parseSize(parameters.size, region), ...parseRotation(parameters.rotation), quality, format };
}
