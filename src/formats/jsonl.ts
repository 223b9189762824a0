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
export function jsonLine(view: View): string {
  const { date, ancestors, linked } = view;
  const physicalImages = view.physicalImages.map(recordOf);
  return `${JSON.stringify(Object.assign(recordOf(view), { date, ancestors, physicalImages, linked }))}\n`;
}
