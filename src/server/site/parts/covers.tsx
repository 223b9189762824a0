import type { PublicReader } from "../../../catalogue/read/reader.ts";
import type { View } from "../../../model/gate/view.ts";
import { firstOf } from "../paging.ts";
import { useVisit } from "../visit.ts";
import { descriptionOf, headingOf } from "./naming.ts";
import { Print } from "./picture.tsx";
import { summarised } from "./text.tsx";

interface Cover {
  view: View;
  items: number;
  /** The item whose picture stands for it. */
  face: View | undefined;
}

export const withImage = { image: ["yes"] };

export async function coverOf(reader: PublicReader, view: View): Promise<Cover> {
  const { total } = await firstOf(reader, { within: view.id }, 0);
  const { hits } = await firstOf(reader, { within: view.id, filters: withImage }, view.advisory ? 1 : 4);
  return { view, items: total, face: hits.find(({ advisory }) => !advisory) ?? hits[0] };
}

/** The date and size of a collection or grouping, on one line. */
export function Extent({ view, items }: { view: View; items: number }) {
  const { words, count } = useVisit();
  const parts = [view.date?.text, items > 0 && count(items, words.itemCount)].filter(Boolean);
  return parts.length > 0 ? <span className="aside">{parts.join(" · ")}</span> : null;
}

export function CoverCard({ cover: { view, items, face }, level }: { cover: Cover; level: "h2" | "h3" }) {
  const visit = useVisit();
  const Heading = level;
  const description = descriptionOf(view);
  return (
    <div className={face ? "cover" : "cover plain"}>
      {face?.picture && (
        <div className="mount">
          <Print picture={face.picture} of={face} />
        </div>
      )}
      <div>
        <Heading dir="auto">
          <a href={visit.links.record(view.id)}>{headingOf(view, visit)}</a>
        </Heading>
        <Extent view={view} items={items} />
        {description && <p dir="auto">{summarised(description, 200)}</p>}
      </div>
    </div>
  );
}
