import { authorityKinds } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { searchTokens } from "../../model/search/fold.ts";
import { kindName } from "../browse-index/kinds.ts";
import type { PageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { headingOf } from "../parts/labels.ts";
import { truncate } from "../parts/text.tsx";

const SHOWN = { names: 5, inAll: 8 };

/** Names, terms and titles that contain the typed words. The last word may be incomplete. */
export async function completionsFor(context: PageContext) {
  const typed = searchTokens((context.parameters.get("q") ?? "").slice(0, 100))
    .slice(0, 8)
    .join(" ");
  if (typed.length < 2) return [];
  const fields = [{ field: "title", text: `${typed}*` }] as const;
  const names = await firstHits(context.reader, { fields, kinds: authorityKinds, sort: "title" }, SHOWN.names);
  const titles = await context.reader.suggestTitles(typed, SHOWN.inAll - names.hits.length);
  return [...names.hits, ...titles].map((view: View) => ({
    label: truncate(headingOf(view, context), 90),
    kind: kindName(view, context),
    href: context.links.record(view.id),
  }));
}
