import { authorityKinds } from "../../../model/elements/kinds.ts";
import type { View } from "../../../model/gate/view.ts";
import { tokens } from "../../../model/search/fold.ts";
import { firstOf } from "../paging.ts";
import { headingOf } from "../parts/naming.ts";
import { shortened } from "../parts/text.tsx";
import { kindName } from "../register/kinds.ts";
import type { Visit } from "../visit.ts";

const SHOWN = { names: 5, inAll: 8 };

/** Names, terms and titles that hold the words typed, the last of which may go on. */
export async function completionsFor(visit: Visit) {
  const typed = tokens((visit.parameters.get("q") ?? "").slice(0, 100))
    .slice(0, 8)
    .join(" ");
  if (typed.length < 2) return [];
  const fields = [{ field: "title", text: `${typed}*` }] as const;
  const names = await firstOf(visit.reader, { fields, kinds: authorityKinds, sort: "title" }, SHOWN.names);
  const titles = await visit.reader.someTitled(typed, SHOWN.inAll - names.hits.length);
  return [...names.hits, ...titles].map((view: View) => ({
    label: shortened(headingOf(view, visit), 90),
    kind: kindName(view, visit),
    href: visit.links.record(view.id),
  }));
}
