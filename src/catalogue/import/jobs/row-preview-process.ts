// The program that the server keeps running for an import whose rows someone is looking through.

import type { ImportChoices } from "../../../api/imports.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { TaskFile } from "../../../store/tasks.ts";
import { openCatalogue } from "../../catalogue.ts";
import { logError } from "../../log.ts";
import { toJobProblem } from "./job-problems.ts";
import { RowPreviewer, type RowPreviewWithView } from "./row-previewer.ts";

export interface RowPreviewSetup {
  address: string;
  institute: string;
  uploads: TaskFile[];
  /** Where the uploads are to be laid out. */
  root: string;
}

export type RowPreviewRequest = { choices: ImportChoices; position: number } | { scan: string };

/** A thumbnail is in base 64. */
export type RowPreviewReply =
  { preview: RowPreviewWithView } | { thumbnail: string } | { refusal: Problem } | { isReady: true };

async function answer(previewer: RowPreviewer, request: RowPreviewRequest): Promise<RowPreviewReply> {
  if ("scan" in request) return { thumbnail: (await previewer.thumbnail(request.scan)).toString("base64") };
  return { preview: await previewer.preview(request.choices, request.position) };
}

function toRefusal(error: unknown, root: string): RowPreviewReply {
  if (error instanceof Refusal) return { refusal: toJobProblem(error.problem, root) };
  logError(error);
  return { refusal: problem("job-crashed") };
}

process.once("disconnect", () => process.exit());
process.once("message", ({ address, institute, uploads, root }: RowPreviewSetup) => {
  const opening = openCatalogue(address).then((catalogue) => new RowPreviewer(catalogue, institute, uploads, root));
  process.on("message", async (request: RowPreviewRequest) => {
    const reply = opening.then((previewer) => answer(previewer, request));
    process.send?.(await reply.catch((error) => toRefusal(error, root)));
  });
  process.send?.({ isReady: true });
});
