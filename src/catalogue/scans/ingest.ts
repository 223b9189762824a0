import { stat } from "node:fs/promises";
import { join } from "node:path";
import type { Described } from "../../images/described.ts";
import { makeDisplayImages } from "../../images/display.ts";
import { type Inspection, inspect } from "../../images/inspect.ts";
import { readDate } from "../../model/dates/read.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { colourSpaces, compressionSchemes, fileFormats } from "../../model/lists/physical.ts";
import type { ValueList } from "../../model/lists/value-list.ts";
import { datingOf } from "../../model/records/dating.ts";
import { Refusal } from "../../model/refusal.ts";
import { copyChecked, originalKey } from "../../store/files.ts";
import type { Store } from "../../store/store.ts";
import type { Catalogue } from "../catalogue.ts";
import { allEnded, DECODERS, turns } from "../turns.ts";
import { derive, derivedAlready } from "./derivatives.ts";

export interface Scan {
  path: string;
  /** The name that it is known by. */
  name: string;
  sha256: string;
}

export interface Ingested {
  document: Document<"digital-file">;
  /** What its IPTC and XMP say about the picture. */
  embedded: Described;
}

export const isNamedAsImage = (name: string) => /\.(jpe?g|tiff?|png|gif|webp)$/i.test(name);

const inTurn = turns(DECODERS);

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

/** The original is copied while it is decoded, and kept only if that succeeds. Gives the average colour. */
function keep(store: Store, { path, sha256 }: Scan, hasPixels: boolean): Promise<string | undefined> {
  const { files } = store;
  return files.work.use(async (folder) => {
    const isKept = await files.stat(originalKey(sha256));
    const known = hasPixels ? await derivedAlready(store, sha256) : undefined;
    const copy = join(folder, "original");
    const copied = isKept ? undefined : copyChecked(path, copy, sha256);
    const [colour] = await allEnded([hasPixels ? (known ?? derive(store, path, sha256, copied)) : undefined, copied]);
    if (!isKept) await files.adopt(originalKey(sha256), copy);
    return colour;
  });
}

/** Keeps a file unchanged, makes its derivatives, and describes it. A file that cannot be decoded is refused. */
export function ingest({ store }: Catalogue, scan: Scan, dryRun = false): Promise<Ingested> {
  const { path, name, sha256 } = scan;
  return inTurn(async () => {
    const inspection = await inspect(path);
    if (inspection.format === "unknown" && isNamedAsImage(name)) {
      throw new Refusal("is named as an image, but its content is not one");
    }
    const colour = dryRun
      ? inspection.pixels && (await makeDisplayImages(path)).colour
      : await keep(store, scan, inspection.pixels !== undefined);
    const stored = { sha256, name, mediaType: inspection.mediaType, colour };
    return {
      document: { code: name, stored, bytes: (await stat(path)).size, ...technicalElements(inspection) },
      embedded: inspection.described,
    };
  });
}
