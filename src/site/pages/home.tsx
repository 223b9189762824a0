import type { ReactNode } from "react";
import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { RegisterLink } from "../owners/register-link.tsx";
import { type PageContext, usePageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { CoverGrid, coversOf, withImageFilter } from "../parts/covers.tsx";
import { EmptyCatalogue } from "../parts/empty.tsx";
import { ItemList } from "../parts/items.tsx";
import { descriptionIn, headingOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { aspectRatioOf, PictureImage } from "../parts/picture.tsx";
import { SearchForm } from "../parts/search-form.tsx";
import { Prose, truncate, truncateAtSentence } from "../parts/text.tsx";
import { VisitorInformation } from "../record/visitor-information.tsx";
import { loadTeasers, storiesIn } from "../story/load.ts";
import { StoryTeasers } from "../story/teasers.tsx";
import { ownerWords } from "../words/owners.ts";

const SHOWN = { collections: 8, items: 13, stories: 4, owners: 4 };

/** Items from evenly spaced positions in the catalogue: those with a picture, if there are any. */
async function sampleItems(reader: PublicReader, items: number): Promise<View[]> {
  const { total: withImageCount } = await firstHits(reader, { filters: withImageFilter }, 0);
  const query = withImageCount > 0 ? { filters: withImageFilter } : {};
  const total = withImageCount > 0 ? withImageCount : items;
  const length = Math.min(total, withImageCount > 0 ? SHOWN.items : SHOWN.items - 1);
  const offsets = Array.from({ length }, (_, index) => Math.floor(((index + 0.5) * total) / length));
  const found = await Promise.all(offsets.map((offset) => reader.search(query, { offset, limit: 1, facetLimit: 0 })));
  return found.flatMap(({ hits }) => hits);
}

function HeroImage({ view }: { view: View }) {
  const context = usePageContext();
  if (!view.picture) return null;
  return (
    <a className="hero-image" href={context.links.record(view.id)}>
      <PictureImage picture={view.picture} of={view} size="preview" eager />
      <span className="aside">
        {[truncate(headingOf(view, context), 90), view.date?.text].filter(Boolean).join(" · ")}
      </span>
    </a>
  );
}

/** A section that shows a sample, with a link to the full list. */
function PreviewSection({
  title,
  to,
  linkLabel,
  children,
}: {
  title: string;
  to: string;
  linkLabel: string;
  children: ReactNode;
}) {
  return (
    <section className="band">
      <header>
        <h2>{title}</h2>
        <a className="more-link" href={to}>
          {linkLabel}
        </a>
      </header>
      {children}
    </section>
  );
}

const isLandscape = ({ picture }: View) => picture && aspectRatioOf(picture) > 1.15 && aspectRatioOf(picture) < 1.8;

function introductionOf(context: PageContext) {
  const { institute } = context;
  const text = institute?.document.site?.introduction;
  return text ? { text, language: undefined } : institute && descriptionIn(institute, context);
}

export async function homePage(context: PageContext) {
  const { reader, words, links, count, institute, siteName, hasSeveralOwners } = context;
  const ownWords = ownerWords[context.language];
  const collections = await firstHits(reader, { kinds: ["collection"] }, SHOWN.collections);
  const featured = await reader.views([...new Set(institute?.document.site?.featured)]);
  const covers = await coversOf(reader, featured.length > 0 ? featured : collections.hits);
  const owners = hasSeveralOwners ? (await firstHits(reader, { kinds: ["institute"] }, SHOWN.owners)).hits : [];
  const ownerCovers = await coversOf(reader, owners);
  const { total: items } = await firstHits(reader, {}, 0);
  const locatedPlaces = await reader.browseIndex({ facets: ["place"], located: true }, { limit: 1 });
  const selection = await sampleItems(reader, items);
  const withoutAdvisory = selection.filter(({ advisory }) => !advisory);
  const hero = withoutAdvisory.find(isLandscape) ?? withoutAdvisory.find(({ picture }) => picture);
  const others = selection.filter((view) => view !== hero);
  const stories = await loadTeasers(reader, (await firstHits(reader, storiesIn("stories"), SHOWN.stories)).hits);
  const { text: introduction, language } = introductionOf(context) ?? {};
  return (
    <Layout
      state={[]}
      hasSearchForm
      head={introduction && <meta name="description" content={truncate(introduction, 300)} />}
    >
      <div className={hero ? "hero pictured" : "hero"}>
        <div>
          {siteName !== words.catalogue && <p className="label">{words.catalogue}</p>}
          <h1 className={siteName.length > 30 ? "long" : undefined}>{siteName}</h1>
          <Prose
            text={introduction && truncateAtSentence(introduction, 480)}
            language={language}
            className="prose lede"
          />
          {covers.length > 0 && <SearchForm />}
          {items > 0 && (
            <a className="more-link" href={links.search()}>
              {count(items, words.itemCount)}
            </a>
          )}
          {locatedPlaces.entries.length > 0 && (
            <a className="more-link" href={links.page("/places")}>
              {words.stories.map}
            </a>
          )}
          <RegisterLink />
        </div>
        {hero && <HeroImage view={hero} />}
      </div>
      {stories.length > 0 && (
        <PreviewSection title={words.stories.all} to={links.page("/stories")} linkLabel={words.stories.seeAll}>
          <StoryTeasers teasers={stories} hasLead />
        </PreviewSection>
      )}
      {covers.length === 0 ? (
        <EmptyCatalogue />
      ) : (
        <PreviewSection title={words.collections} to={links.collections()} linkLabel={words.allCollections}>
          <CoverGrid covers={covers} level="h3" />
        </PreviewSection>
      )}
      {hasSeveralOwners && (
        <PreviewSection title={ownWords.all} to={links.page("/owners")} linkLabel={ownWords.seeAll}>
          <CoverGrid covers={ownerCovers} level="h3" />
        </PreviewSection>
      )}
      {others.length > 0 && (
        <PreviewSection title={words.selection} to={links.search()} linkLabel={words.allItems}>
          <ItemList views={others} even />
        </PreviewSection>
      )}
      {institute && !institute.document.site?.name && <VisitorInformation institute={institute} />}
    </Layout>
  );
}
