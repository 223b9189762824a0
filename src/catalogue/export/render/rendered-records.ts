// An export's selected records as its format renders them, counted as they pass.
import type { View } from "../../../model/gate/view.ts";
import type { Catalogue } from "../../catalogue.ts";
import type { Reader } from "../../records/read/reader.ts";
import { loadCollectionTrees } from "../collection-trees.ts";
import type { RefusedRecord } from "../europeana.ts";
import { type ExportOptions, selectedRecordNumbers } from "../selection.ts";
import { exportReader, type RenderedChunk, type RenderJob } from "./render-chunk.ts";
import { Renderer } from "./renderer.ts";

export interface ExportTally {
  records: number;
  /** For EDM: the items that were left out. */
  refused?: RefusedRecord[];
}

export class RenderedRecords {
  readonly reader: Reader<View>;
  private readonly job: RenderJob;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly options: ExportOptions,
    private readonly tally: ExportTally,
  ) {
    this.job = {
      format: options.format,
      public: options.public,
      baseUrl: options.baseUrl,
      allElements: options.allElements,
    };
    this.reader = exportReader(catalogue, this.job);
  }

  /** For a format that has a whole document for each record, or for each item. */
  async *documents(only?: "item"): AsyncGenerator<[id: string, text: string]> {
    for await (const { records } of this.chunks(this.job, only))
      for (const [id, text] of records) yield [id, String(text)];
  }

  /** For a format that joins all records in one file. */
  async *parts(linkableIds?: ReadonlySet<string>): AsyncGenerator<unknown> {
    for await (const { records } of this.chunks({ ...this.job, linkableIds }))
      for (const [, part] of records) yield part;
  }

  /** For a format that nests each collection's records. Read each collection's parts before asking for the next. */
  async collections() {
    const { catalogue, job } = this;
    const selected = await selectedRecordNumbers(catalogue, this.reader, this.options);
    const { trees, unselectedIds } = await loadCollectionTrees(catalogue, this.reader, selected);
    const count = (records: number) => this.count(records, selected.length);
    async function* partsOf(chunks: AsyncIterable<RenderedChunk>) {
      for await (const { records } of chunks) {
        count(records.filter(([id]) => !unselectedIds.has(id)).length);
        for (const [, part] of records) yield part;
      }
    }
    async function* all() {
      const renderer = await Renderer.open(catalogue, job, selected.length);
      try {
        for (const { id, numbers } of trees) yield { id, parts: partsOf(renderer.render(numbers)) };
      } finally {
        await renderer.close();
      }
    }
    return { count: trees.length, all };
  }

  private async *chunks(job: RenderJob, only?: "item"): AsyncGenerator<RenderedChunk> {
    const selected = await selectedRecordNumbers(this.catalogue, this.reader, this.options, only && [only]);
    const renderer = await Renderer.open(this.catalogue, job, selected.length);
    try {
      for await (const chunk of renderer.render(selected)) {
        this.tally.refused?.push(...chunk.refused);
        this.count(chunk.records.length, selected.length);
        yield chunk;
      }
    } finally {
      await renderer.close();
    }
  }

  private count(records: number, total: number): void {
    const { tally } = this;
    const refused = tally.refused?.length ?? 0;
    for (let counted = 0; counted < records; counted++) {
      tally.records++;
      this.options.onProgress?.({ stage: "Exporting", done: tally.records + refused, total });
    }
  }
}
