import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { headingOf, linkedName } from "../parts/labels.ts";
import { PictureImage } from "../parts/picture.tsx";
import { truncate } from "../parts/text.tsx";
import { daguerreotypesOf } from "./housing.tsx";

export const MAX_COMPARED = 4;
const SHOWN = 6;

interface SimilarObjects {
  facet: "platemark" | "case";
  value: string;
  total: number;
  others: View[];
}

/** Others with a platemark of the same maker, or a case of the same design, oldest first: they help to date it. */
export async function findSimilarObjects(reader: PublicReader, view: View): Promise<SimilarObjects[]> {
  const traits = new Map<string | undefined, SimilarObjects["facet"]>();
  for (const { document } of daguerreotypesOf(view)) {
    for (const mark of document.plates?.flatMap(({ platemarks = [] }) => platemarks) ?? [])
      traits.set(mark.manufacturer, "platemark");
    traits.set(document.housing?.case?.decoration ?? document.housing?.case?.type, "case");
  }
  const similar: SimilarObjects[] = [];
  for (const [value, facet] of traits) {
    if (!value) continue;
    const { total, hits } = await firstHits(reader, { filters: { [facet]: [value] }, sort: "date" }, SHOWN + 1);
    const others = hits.filter(({ id }) => id !== view.id).slice(0, SHOWN);
    if (others.length > 0) similar.push({ facet, value, total, others });
  }
  return similar;
}

/** `compared` are the records that a link to the comparison starts from. */
export function SimilarObjectsList({
  similar,
  of,
  compared = [of.id],
}: {
  similar: SimilarObjects;
  of: View;
  compared?: string[];
}) {
  const context = usePageContext();
  const { words, links, count } = context;
  const others = similar.others.filter(({ id }) => !compared.includes(id));
  if (others.length === 0) return null;
  return (
    <section className="band">
      <header>
        <h2>
          {words.similarObjects[similar.facet]}:{" "}
          <a href={links.record(similar.value)}>{linkedName(of, similar.value, context)}</a>
        </h2>
        <a className="more-link" href={links.filtered(similar.facet, similar.value, [["sort", "date"]])}>
          {count(similar.total, words.itemCount)}
        </a>
      </header>
      <ul className="similar-objects">
        {others.map((other) => (
          <li key={other.id}>
            <div className="mount">{other.picture && <PictureImage picture={other.picture} of={other} />}</div>
            <div>
              <p className="label">{other.date?.text ?? words.undated}</p>
              <a href={links.record(other.id)}>{truncate(headingOf(other, context), 90)}</a>
              <a className="more-link" href={links.compare([...compared, other.id])} rel="nofollow">
                {words.compare}
                <span className="unseen">: {headingOf(other, context)}</span>
              </a>
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
