import { stat } from "node:fs/promises";
import { makeDisplayImages } from "../../images/display.ts";
import { type Inspection, inspect } from "../../images/inspect.ts";
import { readDate } from "../../model/dates/read.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { colourSpaces, compressionSchemes, fileFormats } from "../../model/lists/physical.ts";
import type { ValueList } from "../../model/lists/value-list.ts";
import { datingOf } from "../../model/records/dating.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Catalogue } from "../catalogue.ts";

export interface Scan {
  path: string;
  /** The name that it is known by. */
  name: string;
  sha256: string;
}

const onList = <Value extends string>(list: ValueList<Value>, wording: string | undefined) =>
  wording === undefined ? undefined : (list.match(wording) ?? { other: wording });

function technicalElements({ format, pixels, capture }: Inspection): Document<"digital-file"> {
  const shape =
    pixels && (pixels.width > pixels.height ? "horizontal" : pixels.width < pixels.height ? "vertical" : "square");
  return {
    made: capture.made ? { date: datingOf(readDate(capture.made.slice(0, 10))), kind: "creation" } : undefined,
    format: onList(fileFormats, format),
    width: pixels?.width,
    height: pixels?.height,
    shape,
    resolution: pixels?.resolution,
    colourSpace: onList(colourSpaces, pixels?.colour),
    colourManagement: pixels?.profile,
    compression: { scheme: onList(compressionSchemes, pixels?.compression) },
    device: { manufacturer: capture.manufacturer, model: capture.model, serialNumber: capture.serialNumber },
    software: { name: capture.software, version: capture.softwareVersion },
  };
}

/** Keeps a file unchanged, makes its display sizes, and describes it. A file that cannot be decoded is refused. */
export async function ingest(
  { store }: Catalogue,
  { path, name, sha256 }: Scan,
  dryRun = false,
): Promise<Document<"digital-file">> {
  const inspection = await inspect(path);
  if (inspection.format === "unknown" && /\.(jpe?g|tiff?|png|gif|webp)$/i.test(name)) {
    throw new Refusal("is named as an image, but its content is not one");
  }
  const display = inspection.pixels && (await makeDisplayImages(path));
  if (!dryRun) {
    await store.files.keepOriginal(path, sha256);
    for (const [size, content] of Object.entries(display?.images ?? {})) {
      await store.files.keepDerived(sha256, `${size}.jpg`, content);
    }
  }
  return {
    code: name,
    stored: { sha256, name, mediaType: inspection.mediaType, colour: display?.colour },
    bytes: (await stat(path)).size,
    ...technicalElements(inspection),
  };
}
