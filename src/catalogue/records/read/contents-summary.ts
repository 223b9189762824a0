import type { Document } from "../../../model/elements/by-kind.ts";
import type { View } from "../../../model/gate/view.ts";
import type { Reader } from "./reader.ts";

export type ContentsSummary = Pick<Document<"collection">, "structure" | "contents">;

/** A structure lists this many groupings and counts the rest. */
const MAX_GROUPINGS_LISTED = 200;

/** Structure and contents: taken from the children that the reader may see, and as described where there are none. */
export async function summariseContents(
  reader: Reader<View>,
  view: View<"collection" | "grouping">,
): Promise<ContentsSummary> {
  const { structure, contents = [] } = view.document;
  const groupings = await reader.search(
    { kinds: ["grouping"], parent: view.id },
    { limit: MAX_GROUPINGS_LISTED, facetLimit: 0 },
  );
  const { total: items } = await reader.search({ within: view.id }, { limit: 0, facetLimit: 0 });

  const lines = groupings.hits.map(({ code, title }) => [code, title].filter(Boolean).join(" ") || "Untitled");
  if (groupings.total > MAX_GROUPINGS_LISTED) lines.push(`and ${groupings.total - MAX_GROUPINGS_LISTED} more`);
  const counted = { type: "photographic materials", number: items, status: "exact" } as const;
  return {
    structure: lines.length > 0 ? lines.join("\n") : structure,
    contents: items > 0 ? [counted, ...contents.filter(({ type }) => type !== counted.type)] : contents,
  };
}
