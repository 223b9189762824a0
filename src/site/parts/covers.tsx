import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { descriptionIn, headingLanguageOf, headingOf } from "./labels.ts";
import { PictureImage } from "./picture.tsx";
import { truncateAtSentence } from "./text.tsx";

export interface Cover {
  view: View;
  items: number;
  /** The item whose picture stands for it. */
  coverItem: View | undefined;
}

export const withImageFilter = { image: ["yes"] };

export async function coverOf(reader: PublicReader, view: View): Promise<Cover> {
  const { total } = await firstHits(reader, { within: view.id }, 0);
  const { hits } = await firstHits(reader, { within: view.id, filters: withImageFilter }, view.advisory ? 1 : 4);
  return { view, items: total, coverItem: hits.find(({ advisory }) => !advisory) ?? hits[0] };
}

/** The date and size of a collection or grouping, on one line. */
export function DateAndCount({ view, items }: { view: View; items: number }) {
  const { words, count } = usePageContext();
  const parts = [view.date?.text, items > 0 && count(items, words.itemCount)].filter(Boolean);
  return parts.length > 0 ? <span className="aside">{parts.join(" · ")}</span> : null;
}

export function CoverCard({ cover: { view, items, coverItem }, level }: { cover: Cover; level: "h2" | "h3" }) {
  const context = usePageContext();
  const Heading = level;
  const description = descriptionIn(view, context);
  return (
    <div className={coverItem ? "cover" : "cover plain"}>
      {coverItem?.picture && (
        <div className="mount">
          <PictureImage picture={coverItem.picture} of={coverItem} />
        </div>
      )}
      <div>
        <Heading dir="auto" lang={headingLanguageOf(view, context)}>
          <a href={context.links.record(view.id)}>{headingOf(view, context)}</a>
        </Heading>
        <DateAndCount view={view} items={items} />
        {description && (
          <p dir="auto" lang={description.language}>
            {truncateAtSentence(description.text, 200)}
          </p>
        )}
      </div>
    </div>
  );
}

export const coversOf = (reader: PublicReader, views: readonly View[]) =>
  Promise.all(views.map((view) => coverOf(reader, view)));

export const CoverGrid = ({ covers, level }: { covers: Cover[]; level: "h2" | "h3" }) => (
  <div className={covers.length === 1 ? "covers sole" : "covers"}>
    {covers.map((cover) => (
      <CoverCard key={cover.view.id} cover={cover} level={level} />
    ))}
  </div>
);
