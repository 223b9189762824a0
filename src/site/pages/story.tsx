import type { PublicView } from "../../model/gate/view.ts";
import { scansOf, storyTextsIn } from "../../model/stories/blocks.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { descriptionIn, headingLanguageOf, headingOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { Prose } from "../parts/text.tsx";
import { Metadata } from "../record/metadata.tsx";
import { StoryBlock } from "../story/block.tsx";
import { Figure } from "../story/figures.tsx";
import { isExhibition, loadScans, loadTeasers, type ShownScan, storiesIn } from "../story/load.ts";
import { StoriesSection } from "../story/teasers.tsx";

const OTHER_STORIES = 3;

/** A plain day is given in the visitor's language, since the workbench wrote it in the author's. */
function dateText({ date }: PublicView<"story">, { day }: PageContext) {
  return date?.edtf && /^\d{4}-\d\d-\d\d$/.test(date.edtf) ? day(new Date(date.edtf)) : date?.text;
}

function Opening({ view, cover }: { view: PublicView<"story">; cover: ShownScan | undefined }) {
  const context = usePageContext();
  const { words, links, language } = context;
  const { byline } = view.document;
  const subtitle = storyTextsIn(view.document, language)(view.document, "subtitle");
  const title = headingOf(view, context);
  const signature = [byline, dateText(view, context)].filter(Boolean).join(" · ");
  return (
    <header className={cover ? "story-opening on-wall" : "story-opening"}>
      <div>
        {isExhibition(view) && (
          <a className="label" href={links.page("/stories")} lang={language}>
            {words.stories.all}
          </a>
        )}
        <h1 dir="auto" className={title.length > 40 ? "long" : undefined}>
          {title}
        </h1>
        {subtitle && (
          <p className="subtitle" dir="auto" lang={subtitle.language}>
            {subtitle.text}
          </p>
        )}
        {signature && <p className="aside">{signature}</p>}
      </div>
      {cover && <Figure of={cover} eager />}
    </header>
  );
}

async function loadOtherStories({ reader }: PageContext, view: PublicView<"story">) {
  if (!isExhibition(view)) return [];
  const { hits } = await firstHits(reader, storiesIn("stories"), OTHER_STORIES + 1);
  return loadTeasers(reader, hits.filter(({ id }) => id !== view.id).slice(0, OTHER_STORIES));
}

export async function storyPage(context: PageContext, view: PublicView<"story">) {
  const { blocks = [] } = view.document;
  const textOf = storyTextsIn(view.document, context.language);
  const scans = await loadScans(context.reader, scansOf(view.document));
  const cover = scans.get(view.document.cover ?? "");
  const [firstScan] = scans.values();
  const others = await loadOtherStories(context, view);
  return (
    <Layout title={headingOf(view, context)} state={[]} head={<Metadata view={view} picture={firstScan?.picture} />}>
      <article className={isExhibition(view) ? "story exhibition" : "story"} lang={headingLanguageOf(view, context)}>
        <Opening view={view} cover={cover} />
        <Prose {...descriptionIn(view, context)} className="story-introduction" />
        {blocks.map((block, index) => (
          <StoryBlock key={index} block={block} scans={scans} textOf={textOf} />
        ))}
      </article>
      <StoriesSection title={context.words.stories.more} teasers={others} />
    </Layout>
  );
}
