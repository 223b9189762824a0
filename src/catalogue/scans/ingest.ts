import { stat } from "node:fs/promises";
import { join } from "node:path";
import { makeDisplayImages } from "../../images/display.ts";
import type { EmbeddedDescription } from "../../images/embedded-description.ts";
import { type ImageInspection, inspectImage } from "../../images/inspect.ts";
import { readDate } from "../../model/dates/read.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { colourSpaces, compressionSchemes, fileFormats } from "../../model/lists/physical.ts";
import type { ValueList } from "../../model/lists/value-list.ts";
import { toDateValue } from "../../model/records/date-values.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { copyVerified, originalKey } from "../../store/files.ts";
import type { Store } from "../../store/store.ts";
import type { Catalogue } from "../catalogue.ts";
import { awaitAll, DECODER_COUNT, limitConcurrency } from "../concurrency.ts";
import { createDerivatives, existingDerivativeColour } from "./derivatives.ts";

export interface ScanInput {
  path: string;
  /** The name that it is known by. */
  name: string;
  sha256: string;
}

export interface IngestedScan {
  document: Document<"digital-file">;
  /** What its IPTC and XMP say about the picture. */
  embedded: EmbeddedDescription;
}

export const hasImageExtension = (name: string) => /\.(jpe?g|tiff?|png|gif|webp)$/i.test(name);

const limitDecoding = limitConcurrency(DECODER_COUNT);

const toListValue = <Value extends string>(list: ValueList<Value>, wording: string | undefined) =>
  wording === undefined ? undefined : (list.match(wording) ?? { other: wording });

function shapeOf({ width, height }: { width: number; height: number }) {
  if (width === height) return "square";
  return width > height ? "horizontal" : "vertical";
}

function technicalElements({ format, pixels, capture }: ImageInspection): Document<"digital-file"> {
  return {
    made: capture.made ? { date: toDateValue(readDate(capture.made.slice(0, 10))), kind: "creation" } : undefined,
    format: toListValue(fileFormats, format),
    width: pixels?.width,
    height: pixels?.height,
    shape: pixels && shapeOf(pixels),
    resolution: pixels?.resolution,
    colourSpace: toListValue(colourSpaces, pixels?.colour),
    colourManagement: pixels?.profile,
    compression: { scheme: toListValue(compressionSchemes, pixels?.compression) },
    device: { manufacturer: capture.manufacturer, model: capture.model, serialNumber: capture.serialNumber },
    software: { name: capture.software, version: capture.softwareVersion },
  };
}

/** The original is copied while it is decoded, and kept only if that succeeds. Gives the average colour. */
function storeOriginal(store: Store, { path, sha256 }: ScanInput, hasPixels: boolean): Promise<string | undefined> {
  const { files } = store;
  return files.workFolders.use(async (folder) => {
    const isStored = await files.stat(originalKey(sha256));
    const existingColour = hasPixels ? await existingDerivativeColour(store, sha256) : undefined;
    const copy = join(folder, "original");
    const copied = isStored ? undefined : copyVerified(path, copy, sha256);
    const [colour] = await awaitAll([
      hasPixels ? (existingColour ?? createDerivatives(store, path, sha256, copied)) : undefined,
      copied,
    ]);
    if (!isStored) await files.moveIn(originalKey(sha256), copy);
    return colour;
  });
}

/** Keeps a file unchanged, makes its derivatives, and describes it. A file that cannot be decoded is refused. */
export function ingestScan({ store }: Catalogue, scan: ScanInput, dryRun = false): Promise<IngestedScan> {
  const { path, name, sha256 } = scan;
  return limitDecoding(async () => {
    const inspection = await inspectImage(path);
    if (inspection.format === "unknown" && hasImageExtension(name)) {
      throw new Refusal(problem("image-name-without-image"));
    }
    const colour = dryRun
      ? inspection.pixels && (await makeDisplayImages(path)).colour
      : await storeOriginal(store, scan, inspection.pixels !== undefined);
    const stored = { sha256, name, mediaType: inspection.mediaType, colour };
    return {
      document: { code: name, stored, bytes: (await stat(path)).size, ...technicalElements(inspection) },
      embedded: inspection.described,
    };
  });
}
