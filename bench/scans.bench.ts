// The ingest of small scans: its rate, the room that derivatives take, and what they lose.
// Usage: npm run bench -- scans [--scans DIR], after `npm run build`.
import { join } from "node:path";
import { parseArgs } from "node:util";
import sharp from "sharp";
import { openCatalogue } from "../src/catalogue/catalogue.ts";
import { staffReader } from "../src/catalogue/records/read/reader.ts";
import { openScanPyramid } from "../src/catalogue/scans/adjusted-images.ts";
import { displayImage } from "../src/catalogue/scans/display-images.ts";
import { decodeMaster } from "../src/images/master.ts";
import { fromRaster, toRaster } from "../src/images/raster.ts";
import { type FileStore, originalKey } from "../src/store/files.ts";
import { run } from "./program.ts";
import { scratchFolder } from "./scratch.ts";
import { percentile, printHeader, printRow } from "./table.ts";
import { kilobytes, scansFolder } from "./wire/scans.ts";
import { ssim } from "./wire/ssim.ts";

const { values: flags } = parseArgs({ options: { scans: { type: "string" } } });
/** The loss is measured on every so many scans. */
const SAMPLE_STEP = 6;

async function bytesBelow(files: FileStore, folder: string): Promise<number> {
  let bytes = 0;
  for await (const key of files.keys(folder)) bytes += (await files.stat(key))?.bytes ?? 0;
  return bytes;
}

/** Each picture that is served, against the original reduced to the same size. */
async function similaritiesOf(files: FileStore, sha256: string) {
  const scan = { sha256, page: 1 };
  const original = await files.withLocalFile(originalKey(sha256), (path) => decodeMaster(path, toRaster));
  const pyramid = await openScanPyramid(files, scan);
  const served = {
    "Tiles at full size": await pyramid.composeWhole(1),
    "Tiles at half size": await pyramid.composeWhole(0.5),
    "preview.jpg": sharp(await displayImage(files, scan, "preview")),
    "thumbnail.jpg": sharp(await displayImage(files, scan, "thumbnail")),
    "800.webp": sharp(await displayImage(files, scan, 800)),
  };
  const similarities = new Map<string, number>();
  for (const [name, image] of Object.entries(served)) {
    const pixels = await toRaster(image);
    const reference = fromRaster(original).resize(pixels.width, pixels.height, { fit: "fill" });
    similarities.set(name, await ssim(reference, fromRaster(pixels)));
  }
  return similarities;
}

async function measureLoss(files: FileStore, checksums: string[]): Promise<void> {
  const sample: Map<string, number>[] = [];
  for (const sha256 of checksums.filter((_, index) => index % SAMPLE_STEP === 0)) {
    sample.push(await similaritiesOf(files, sha256));
  }
  for (const name of sample[0]?.keys() ?? []) {
    const values = sample.map((similarities) => similarities.get(name) ?? 0);
    const figures = [percentile(values, 0.5), Math.min(...values)].map((value) => value.toFixed(3));
    printRow(`${name}: SSIM of ${sample.length} scans, median and lowest`, figures.join(", "), "");
  }
}

const scratch = scratchFolder();
const folder = join(scratch, "catalogue");
const { text, seconds } = await run("-c", folder, "--json", "import", scansFolder(flags.scans), "--approve");
const { attached } = JSON.parse(text).images;
printHeader("Work", "Measured", "Aim");
printRow(
  `Ingest of ${attached} scans, the program's start included`,
  `${(attached / seconds).toFixed(1)} a second`,
  "15",
);

const catalogue = await openCatalogue(folder);
const { files } = catalogue.store;
const [originals, derived] = [await bytesBelow(files, "originals"), await bytesBelow(files, "derived")];
printRow(`Derivatives over originals (${kilobytes(originals)})`, (derived / originals).toFixed(2), "at most 1.5");
const checksums: string[] = [];
for await (const view of staffReader(catalogue).all({ kinds: ["digital-file"] })) {
  if (view.kind === "digital-file" && view.picture && view.document.stored?.sha256)
    checksums.push(view.document.stored.sha256);
}
await measureLoss(files, checksums).finally(() => catalogue.close());
