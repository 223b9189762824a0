// Draws adjustments in the browser, with the geometry and tone curves that the server uses.
import { useDeferredValue, useEffect, useRef, useState } from "react";
import { adjustedSize, frameOf } from "../../../src/model/adjustments/geometry.ts";
import { AS_SCANNED, imageIdOf } from "../../../src/model/adjustments/renditions.ts";
import { applyToneCurves, TONE_SAMPLE_SIDE, toneCurvesOf } from "../../../src/model/adjustments/tones.ts";
import { staffPicturesUrl } from "../../api/client.ts";
import { type EditedScan, orientationMatrix } from "./stage-geometry.ts";

export const scanUrl = (file: string, size: "thumbnail" | "preview") =>
  `${staffPicturesUrl}/files/${imageIdOf(file, AS_SCANNED)}/${size}.jpg`;

/** A scan with no adjustments, once it has loaded. */
export function useScanImage(file: string, size: "thumbnail" | "preview") {
  const [state, setState] = useState<{ image?: HTMLImageElement; hasFailed?: boolean }>({});
  useEffect(() => {
    const image = new Image();
    image.onload = () => setState({ image });
    image.onerror = () => setState({ hasFailed: true });
    image.src = scanUrl(file, size);
    return () => {
      image.onload = null;
      image.onerror = null;
    };
  }, [file, size]);
  return state;
}

/** Draws the geometry alone, and gives the pixels. */
function drawFrame(canvas: HTMLCanvasElement, image: HTMLImageElement, scan: EditedScan, longSide: number) {
  const size = adjustedSize(scan);
  const scale = longSide / Math.max(size.width, size.height);
  const width = Math.max(1, Math.round(size.width * scale));
  const height = Math.max(1, Math.round(size.height * scale));
  Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;
  const { centre } = frameOf(scan);
  context.imageSmoothingQuality = "high";
  context.translate(width / 2, height / 2);
  context.scale(width / size.width, height / size.height);
  context.transform(...orientationMatrix(scan));
  context.drawImage(image, -centre.x, -centre.y, scan.width, scan.height);
  return { context, readPixels: () => context.getImageData(0, 0, width, height) };
}

function measureToneCurves(image: HTMLImageElement, scan: EditedScan) {
  if (!scan.adjustments.negative) return undefined;
  const sample = drawFrame(document.createElement("canvas"), image, scan, TONE_SAMPLE_SIDE)?.readPixels();
  if (!sample) return undefined;
  return toneCurvesOf({ data: sample.data, width: sample.width, height: sample.height, channels: 4 }, scan.adjustments);
}

interface Props {
  image: HTMLImageElement | undefined;
  scan: EditedScan;
  longSide: number;
  /** Draws all of the scan as it lies, in the tones that its crop gives. */
  tonesOnly?: boolean;
  label: string;
}

export function AdjustedCanvas({ image, scan, longSide, tonesOnly = false, label }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  // Drawing may lag behind a drag, and must not hold it up.
  const adjustments = useDeferredValue(scan.adjustments);
  const { width, height } = scan;
  const drawn = tonesOnly && !adjustments.negative ? undefined : adjustments;
  useEffect(() => {
    if (!canvas.current || !image) return;
    const adjusted = { width, height, adjustments: drawn ?? {} };
    const frame = drawFrame(canvas.current, image, tonesOnly ? { width, height, adjustments: {} } : adjusted, longSide);
    const curves = measureToneCurves(image, adjusted);
    if (!frame || !curves) return;
    const pixels = frame.readPixels();
    applyToneCurves({ data: pixels.data, channels: 4 }, curves);
    frame.context.putImageData(pixels, 0, 0);
  }, [image, width, height, drawn, longSide, tonesOnly]);
  return <canvas ref={canvas} role="img" aria-label={label} />;
}
