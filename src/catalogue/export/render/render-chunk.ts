// Most of an export's work: reading some records, passing them through the gate, and writing each in the format.
import { MISSING_BASE_URL_PROBLEM } from "../../../formats/edm/problems.ts";
import { requireExportFormat } from "../../../formats/export-formats.ts";
import type { DescribedKind } from "../../../model/elements/kinds.ts";
import { isDescribedView, type View } from "../../../model/gate/view.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Catalogue } from "../../catalogue.ts";
import { publicReader, type Reader, staffReader } from "../../records/read/reader.ts";
import { withImageLabels, withParts } from "../../records/read/related-records.ts";
import { loadEuropeanaCheck, type RefusedRecord } from "../europeana.ts";
import { RedactingReader } from "../redacting-reader.ts";
import { type ExportOptions, siteUrlsFor } from "../selection.ts";

/** Plain data, so that another thread can be given it. */
export interface RenderJob extends Pick<ExportOptions, "format" | "public" | "baseUrl" | "allElements"> {
  linkableIds?: ReadonlySet<string>;
}

export interface RenderedChunk {
  /** For each record that the reader gets: its whole document, or the format's part of a larger one. */
  records: [id: string, rendered: unknown][];
  /** For EDM: the items that were left out. */
  refused: RefusedRecord[];
}

export type RenderChunk = (numbers: readonly number[]) => Promise<RenderedChunk>;

export function exportReader(catalogue: Catalogue, job: RenderJob): Reader<View> {
  if (job.public) return publicReader(catalogue);
  return requireExportFormat(job.format).omitsStaffOnly ? new RedactingReader(catalogue) : staffReader(catalogue);
}

export async function loadChunkRenderer(catalogue: Catalogue, job: RenderJob): Promise<RenderChunk> {
  const format = requireExportFormat(job.format, job.allElements);
  const urls = siteUrlsFor(job);
  if ("europeana" in format) {
    if (!urls) throw new Refusal(MISSING_BASE_URL_PROBLEM);
    const check = await loadEuropeanaCheck(catalogue, job);
    return async (numbers) => {
      const { ready, refused } = await check(numbers);
      return { records: ready.map((view) => [view.id, format.europeana(view, urls)]), refused };
    };
  }

  const { linkableIds = new Set<string>() } = job;
  const render = (view: View<DescribedKind>) => {
    if ("document" in format) return format.document(view, urls);
    if ("part" in format) return format.part(view, urls, linkableIds);
    throw new Error(`${job.format} is not written record by record.`);
  };
  const reader = exportReader(catalogue, job);
  return async (numbers) => {
    const views = (await reader.viewsBy("n", numbers)).filter(isDescribedView);
    const records: RenderedChunk["records"] = [];
    for (const view of views) {
      const labelled = format.labelsImages ? await withImageLabels(reader, view) : view;
      const whole = format.listsParts ? await withParts(publicReader(catalogue), labelled) : labelled;
      records.push([view.id, render(whole)]);
    }
    return { records, refused: [] };
  };
}
