import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { storyTextsIn } from "../../model/stories/blocks.ts";
import { usePageContext } from "../page-context.ts";
import { descriptionIn, headingLanguageOf, headingOf } from "../parts/labels.ts";
import { PictureImage } from "../parts/picture.tsx";
import { truncateAtSentence } from "../parts/text.tsx";
import { loadTeasers, type StoryTeaser } from "./load.ts";

interface TeasersProps {
  teasers: StoryTeaser[];
  level?: "h2" | "h3";
  /** Whether the first takes the whole width. */
  hasLead?: boolean;
  isSmall?: boolean;
}

export function StoryTeasers({ teasers, level: Heading = "h3", hasLead = false, isSmall = false }: TeasersProps) {
  const context = usePageContext();
  return (
    <ul className={isSmall ? "story-teasers small" : "story-teasers"}>
      {teasers.map(({ view, cover }, index) => {
        const subtitle = storyTextsIn(view.document, context.language)(view.document, "subtitle");
        const description = descriptionIn(view, context);
        const isLead = hasLead && index === 0;
        return (
          <li key={view.id} className={isLead ? "cover lead on-wall" : "cover"} lang={headingLanguageOf(view, context)}>
            {cover && (
              <div className="mount">
                <PictureImage picture={cover.picture} of={cover.item} size={isLead ? "preview" : "thumbnail"} />
              </div>
            )}
            <div>
              <Heading dir="auto">
                <a href={context.links.record(view.id)}>{headingOf(view, context)}</a>
              </Heading>
              {subtitle && (
                <p className="subtitle" dir="auto" lang={subtitle.language}>
                  {subtitle.text}
                </p>
              )}
              {description && (
                <p dir="auto" lang={description.language}>
                  {truncateAtSentence(description.text, isLead ? 320 : 180)}
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export const loadStoriesShowing = async (reader: PublicReader, item: PublicView<"item">) =>
  loadTeasers(reader, await reader.storiesShowing(item));

/** A section of a page, or nothing if there are no stories for it. */
export const StoriesSection = ({ title, teasers }: { title: string; teasers: StoryTeaser[] }) =>
  teasers.length > 0 ? (
    <section className="band">
      <h2>{title}</h2>
      <StoryTeasers teasers={teasers} isSmall />
    </section>
  ) : null;
