import type { ReactNode } from "react";
import type { PublicReader } from "../../../catalogue/read/reader.ts";
import type { View } from "../../../model/gate/view.ts";
import { firstOf } from "../paging.ts";
import { CoverCard, coverOf, withImage } from "../parts/covers.tsx";
import { EmptyCatalogue } from "../parts/empty.tsx";
import { Items } from "../parts/items.tsx";
import { Layout } from "../parts/layout.tsx";
import { headingOf } from "../parts/naming.ts";
import { Print, ratioOf } from "../parts/picture.tsx";
import { SearchForm } from "../parts/search-form.tsx";
import { Prose, shortened, summarised } from "../parts/text.tsx";
import { Visiting } from "../record/visiting.tsx";
import { useVisit, type Visit } from "../visit.ts";

const SHOWN = { collections: 8, items: 13 };

/** Items from evenly spaced places in the catalogue: those with a picture, if there are any. */
async function selectionOf(reader: PublicReader, items: number): Promise<View[]> {
  const { total: pictured } = await firstOf(reader, { filters: withImage }, 0);
  const [query, total] = pictured > 0 ? [{ filters: withImage }, pictured] : [{}, items];
  const length = Math.min(total, pictured > 0 ? SHOWN.items : SHOWN.items - 1);
  const offsets = Array.from({ length }, (_, at) => Math.floor(((at + 0.5) * total) / length));
  const found = await Promise.all(offsets.map((offset) => reader.search(query, { offset, limit: 1, facetLimit: 0 })));
  return found.flatMap(({ hits }) => hits);
}

function Frontispiece({ view }: { view: View }) {
  const visit = useVisit();
  if (!view.picture) return null;
  return (
    <a className="frontispiece" href={visit.links.record(view.id)}>
      <Print picture={view.picture} of={view} size="preview" eager />
      <span className="aside">
        {[shortened(headingOf(view, visit), 90), view.date?.text].filter(Boolean).join(" · ")}
      </span>
    </a>
  );
}

/** A few of something, with a link to the whole. */
function Sampler({ title, to, whole, children }: { title: string; to: string; whole: string; children: ReactNode }) {
  return (
    <section className="band">
      <header>
        <h2>{title}</h2>
        <a className="onward" href={to}>
          {whole}
        </a>
      </header>
      {children}
    </section>
  );
}

const isLandscape = ({ picture }: View) => picture && ratioOf(picture) > 1.15 && ratioOf(picture) < 1.8;

export async function homePage({ reader, words, links, count, institute, siteName }: Visit) {
  const collections = await firstOf(reader, { kinds: ["collection"] }, SHOWN.collections);
  const featured = await reader.views([...new Set(institute?.document.site?.featured)]);
  const covers = await Promise.all(
    (featured.length > 0 ? featured : collections.hits).map((view) => coverOf(reader, view)),
  );
  const { total: items } = await firstOf(reader, {}, 0);
  const selection = await selectionOf(reader, items);
  const open = selection.filter(({ advisory }) => !advisory);
  const front = open.find(isLandscape) ?? open.find(({ picture }) => picture);
  const others = selection.filter((view) => view !== front);
  const introduction = institute?.document.description;
  return (
    <Layout
      state={[]}
      searches
      head={introduction && <meta name="description" content={shortened(introduction, 300)} />}
    >
      <div className={front ? "hero pictured" : "hero"}>
        <div>
          {siteName !== words.catalogue && <p className="label">{words.catalogue}</p>}
          <h1 className={siteName.length > 30 ? "long" : undefined}>{siteName}</h1>
          <Prose text={introduction && summarised(introduction, 480)} className="prose lede" />
          {covers.length > 0 && <SearchForm />}
          {items > 0 && (
            <a className="onward" href={links.search()}>
              {count(items, words.itemCount)}
            </a>
          )}
        </div>
        {front && <Frontispiece view={front} />}
      </div>
      {covers.length === 0 ? (
        <EmptyCatalogue />
      ) : (
        <Sampler title={words.collections} to={links.collections()} whole={words.allCollections}>
          <div className={covers.length === 1 ? "covers sole" : "covers"}>
            {covers.map((cover) => (
              <CoverCard key={cover.view.id} cover={cover} level="h3" />
            ))}
          </div>
        </Sampler>
      )}
      {others.length > 0 && (
        <Sampler title={words.selection} to={links.search()} whole={words.allItems}>
          <Items views={others} even />
        </Sampler>
      )}
      {institute && <Visiting institute={institute} />}
    </Layout>
  );
}
