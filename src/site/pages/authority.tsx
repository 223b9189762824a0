import { elementsOf } from "../../model/elements/by-kind.ts";
import { text } from "../../model/elements/declare.ts";
import type { AuthorityKind } from "../../model/elements/kinds.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { workLabel } from "../../standards/cdwa/label.ts";
import { definitionOf, narrowerRecordsOf, otherLabelsOf } from "../browse-index/concept.ts";
import { IndexEntries } from "../browse-index/entries.tsx";
import { browseIndexFor, kindName } from "../browse-index/kinds.ts";
import { PlacesMap } from "../map/map.tsx";
import { toMapPlace } from "../map/places.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { firstHits, PICTURES_PER_PAGE, parsePageNumber, searchPageOf } from "../paging.ts";
import { ItemList } from "../parts/items.tsx";
import { headingOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { Prose } from "../parts/text.tsx";
import { ElementList } from "../record/element-list.tsx";
import { Metadata } from "../record/metadata.tsx";
import { Groups } from "../search/groups.tsx";

const shownSeparately = [
  "name",
  "label",
  "title",
  "lifeDates",
  "biography",
  "description",
  "labels",
  "notes",
  "credits",
];
const administrativeElements = [
  "descriptionLanguage",
  "descriptionScript",
  "inSchemes",
  "topOf",
  "groups",
  "structure",
];
const otherNames = text({ label: "Other names", help: "Its other labels." });

function AuthorityDetails({ view }: { view: View<AuthorityKind> }) {
  const context = usePageContext();
  if (view.kind !== "concept")
    return <ElementList view={view} except={[...shownSeparately, ...administrativeElements]} />;
  const others = otherLabelsOf(view, headingOf(view, context), context).join(" · ");
  return (
    <ElementList
      view={view}
      elements={{ otherNames, ...elementsOf.concept }}
      values={{ ...view.document, otherNames: others }}
      except={[...shownSeparately, ...administrativeElements, "type", "scheme"]}
    />
  );
}

function introductionOf(view: View<AuthorityKind>, context: PageContext) {
  if (view.kind === "concept") return { byline: undefined, prose: definitionOf(view, context) };
  if (view.kind === "actor") return { byline: view.document.lifeDates, prose: view.document.biography };
  return { byline: workLabel({ ...view.document, title: undefined }, view), prose: view.document.description };
}

/** The page of a name, a term, a place or a work, with its pictures in the order in which they were taken. */
export async function authorityPage(context: PageContext, view: PublicView<AuthorityKind>) {
  const { reader, words, links, parameters, count } = context;
  const filters = { any: [view.id] };
  const page = parsePageNumber(parameters.get("page"));
  const items = await searchPageOf(reader, { filters, sort: "date" }, { page, size: PICTURES_PER_PAGE });
  const groups = await firstHits(reader, { filters, kinds: ["collection", "grouping"] }, 12);
  const works =
    view.kind === "work" ? [] : (await firstHits(reader, { filters, kinds: ["work"], sort: "title" }, 60)).hits;
  const lists = [
    { name: view.kind === "work" ? words.parts : words.narrower, views: await narrowerRecordsOf(reader, view) },
    { name: words.indexNames.works, views: works },
  ].filter(({ views }) => views.length > 0);
  const title = headingOf(view, context);
  const indexName = browseIndexFor(view);
  const { byline, prose } = introductionOf(view, context);
  const place = toMapPlace(view, items.total);
  return (
    <Layout
      title={title}
      state={items.page > 1 ? [["page", String(items.page)]] : []}
      head={<Metadata view={view} picture={items.hits.find(({ picture }) => picture && !picture.sensitive)?.picture} />}
    >
      <div className="opening">
        <div>
          <header className="heading">
            <p className="label">
              {indexName ? (
                <a href={links.page(`/${indexName}`)}>{words.indexNames[indexName]}</a>
              ) : (
                kindName(view, context)
              )}
            </p>
            <h1 dir="auto" className={title.length > 70 ? "long" : undefined}>
              {title}
            </h1>
            {byline && <p className="byline dated">{byline}</p>}
          </header>
          <Prose text={prose} className="prose lede" />
          {place.length > 0 && <AuthorityDetails view={view} />}
        </div>
        <div>{place.length > 0 ? <PlacesMap places={place} small /> : <AuthorityDetails view={view} />}</div>
      </div>
      {lists.map(({ name, views }) => (
        <section className="band" key={name}>
          <h2>{name}</h2>
          <IndexEntries entries={views.map((each) => ({ view: each }))} />
        </section>
      ))}
      {groups.total > 0 && (
        <section className="band">
          <h2>{words.matchingGroups}</h2>
          <Groups views={groups.hits} clauses={[]} />
        </section>
      )}
      {items.total > 0 && (
        <section className="band" id="pictures">
          <header>
            <h2>{count(items.total, words.itemCount)}</h2>
            <a className="more-link" href={links.filtered("any", view.id)}>
              {words.refine}
            </a>
          </header>
          <ItemList views={items.hits} hasListButtons />
          <Pager of={items} to={(to) => `${links.record(view.id, [["page", String(to)]])}#pictures`} />
        </section>
      )}
    </Layout>
  );
}
