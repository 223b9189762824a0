import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Catalogue } from "../catalogue/catalogue.ts";
import { awaitAll, DECODER_COUNT, limitConcurrency } from "../catalogue/concurrency.ts";
import { newImportedRecord } from "../catalogue/import/origin.ts";
import type { Progress } from "../catalogue/progress.ts";
import { staffReader } from "../catalogue/records/read/reader.ts";
import { Batch } from "../catalogue/records/write/batch.ts";
import { buildRecord } from "../catalogue/records/write/edit.ts";
import { ingestScan } from "../catalogue/scans/ingest.ts";
import type { Document } from "../model/elements/by-kind.ts";
import type { Kind } from "../model/elements/kinds.ts";
import type { Change } from "../model/records/record.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { checksumOf } from "../store/files.ts";
import { scanKey } from "../store/fingerprints.ts";
import { type DemoPlate, demoCollections } from "./collections.ts";
import { drawPicture, type PictureRecipe } from "./drawing/draw.ts";
import { type DemoPlace, demoPlaces } from "./places.ts";
import { demoStory } from "./story.ts";

const INSTITUTE = "Fototeca demo archive";
const NOTICE = "This record is invented, and its picture was drawn by the program.";

interface ScanToDraw {
  item: string;
  source: string;
  name: string;
  recipe: PictureRecipe;
}

class DemoRecords {
  readonly changes: Change[] = [];
  readonly scans: ScanToDraw[] = [];
  private readonly concepts = new Map<string, string>();

  add<K extends Kind>(kind: K, parent: string | null, document: Document<K>): string {
    const draft = buildRecord({ kind, parent, document, approved: true });
    this.changes.push(draft as Change);
    return draft.id;
  }

  private concept(document: Document<"concept">): string {
    const key = `${document.type} ${document.label}`;
    const id = this.concepts.get(key) ?? this.add("concept", null, document);
    this.concepts.set(key, id);
    return id;
  }

  private place(label: DemoPlace): string {
    const [latitude, longitude] = demoPlaces[label];
    return this.concept({ type: "place", label, coordinates: { latitude, longitude } });
  }

  addPlate(parent: string, plate: DemoPlate): void {
    const item = this.add("item", parent, {
      title: plate.title,
      description: `${plate.description}\n\n${NOTICE}`,
      dates: [{ date: { text: plate.date }, kind: "exposure" }],
      places: [{ place: this.place(plate.place), role: "depicted" }],
      subjects: plate.subjects.map((label) => this.concept({ type: "subject", label })),
    });
    const dimensions = [{ part: "image area", height: plate.size[0], width: plate.size[1], unit: "cm" } as const];
    const onGlass = plate.process === "Autochrome plate";
    const negative = plate.hasNegative
      ? buildRecord({
          kind: "photograph",
          parent: item,
          approved: true,
          document: { code: `${plate.code}-N`, status: "original", polarity: "negative", base: "glass", dimensions },
        })
      : undefined;
    const print = this.add("photograph", item, {
      code: plate.code,
      status: "original",
      source: negative?.id,
      process: plate.process,
      polarity: "positive",
      colour: onGlass ? "polychromatic" : "monochromatic",
      base: onGlass ? "glass" : "paper",
      dimensions,
      inscriptions: plate.inscription,
    });
    this.scans.push({ item, source: print, name: `${plate.code}.jpg`, recipe: plate.picture });
    if (!negative) return;
    this.changes.push(negative);
    this.scans.push({
      item,
      source: negative.id,
      name: `${plate.code}-N.jpg`,
      recipe: { ...plate.picture, finish: "negative" },
    });
  }
}

function buildDemoRecords(): { records: DemoRecords; institute: string } {
  const records = new DemoRecords();
  const institute = records.add("institute", null, {
    name: INSTITUTE,
    description:
      "Every record, place and maker here is invented, as are the points on the map, and the pictures were drawn by the program.",
  });
  for (const { code, title, description, creator, date, groupings } of demoCollections) {
    const collection = records.add("collection", institute, {
      code,
      title,
      description,
      descriptionLanguage: "eng",
      creators: [
        { actor: records.add("actor", null, { name: creator, type: "corporation" }), function: "photographer" },
      ],
      dates: [{ date: { text: date }, kind: "exposure" }],
      copyright: { licence: "http://creativecommons.org/publicdomain/zero/1.0/" },
    });
    for (const { plates, ...document } of groupings) {
      const grouping = records.add("grouping", collection, document);
      for (const plate of plates) records.addPlate(grouping, plate);
    }
  }
  return { records, institute };
}

/** Fills an empty catalogue in one batch. Invented records are never mixed with real ones. */
export async function loadDemo(
  catalogue: Catalogue,
  onProgress?: Progress,
): Promise<{ batch: string | null; created: number }> {
  const { hits: institutes } = await staffReader(catalogue).search({ kinds: ["institute"] });
  if (institutes.some(({ title }) => title === INSTITUTE)) return { batch: null, created: 0 };
  if (institutes.length > 0) throw new Refusal(problem("demo-catalogue-not-empty", { catalogue: catalogue.name }));

  const { records, institute } = buildDemoRecords();
  const batch = new Batch(catalogue, { kind: "import", label: "Added the demo", author: "demo" });
  const folder = await mkdtemp(join(tmpdir(), "fototeca-demo-"));
  let done = 0;
  const draw = async ({ item, source, name, recipe }: ScanToDraw) => {
    const path = join(folder, name);
    await writeFile(path, await drawPicture(recipe));
    const sha256 = await checksumOf(path);
    const { document: described } = await ingestScan(catalogue, { path, name, sha256 });
    onProgress?.({ stage: "Drawing the demo's pictures", done: ++done, total: records.scans.length });
    return { item, name, sha256, document: { ...described, source, status: "reproduction" as const } };
  };
  try {
    const limitDrawing = limitConcurrency(DECODER_COUNT);
    const drawn = await awaitAll(records.scans.map((scan) => limitDrawing(() => draw(scan))));
    const scanIds = new Map<string, string>();
    for (const { item, name, sha256, document } of drawn) {
      const file = newImportedRecord({ kind: "digital-file", document }, item, scanKey(sha256), batch.id, true);
      records.changes.push(file);
      scanIds.set(name, file.id);
    }
    records.add(
      "story",
      institute,
      demoStory((code) => scanIds.get(`${code}.jpg`)),
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  const batchId = await batch.finish(records.changes);
  return { batch: batchId, created: records.changes.filter(({ kind }) => kind === "item").length };
}
