import { createGate } from "../../model/gate/gate.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { loadGraph } from "../records/read/graph.ts";

/** What the gate would give of a story with this document, if the story were public. Its pictures are judged as they are. */
export async function previewStoryView(staff: StaffContext, id: string, input: unknown): Promise<PublicView<"story">> {
  const { catalogue } = staff;
  const [stored] = await requireReadable(staff, [id]);
  const notFound = new NotFound(problem("no-such-record", { id }));
  if (stored.kind !== "story") throw notFound;
  const now = catalogue.now().toISOString();
  // Without its parent, so that an institute that is still a draft does not hide it.
  const published = { parent: null, approved: true, removed: false, created: now, modified: now };
  const record = { ...stored, ...published, document: validateDocument("story", input) };
  const graph = await loadGraph(catalogue.store.db, [record], catalogue.recordCache);
  const view = createGate(graph, catalogue.today()).publicView(record);
  if (view?.kind !== "story") throw notFound;
  return view;
}
