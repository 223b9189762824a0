import type { View } from "../model/gate/view.ts";

const recordOf = (view: View) => ({
  id: view.id,
  kind: view.kind,
  parent: view.ancestors.at(-1)?.id ?? null,
  ...("approved" in view && { approved: view.approved }),
  code: view.code,
  title: view.title,
  document: view.document,
  inherited: view.inherited,
});

/** A line for each collection, grouping and item, with its physical images and the records that it points to. */
export async function* jsonLines(views: AsyncIterable<View>): AsyncGenerator<string> {
  for await (const view of views) {
    const { date, ancestors, linked } = view;
    yield `${JSON.stringify({ ...recordOf(view), date, ancestors, physicalImages: view.physicalImages.map(recordOf), linked })}\n`;
  }
}
