import { elementsOf } from "../../../model/elements/by-kind.ts";
import { text } from "../../../model/elements/declare.ts";
import type { AuthorityKind } from "../../../model/elements/kinds.ts";
import type { PublicView, View } from "../../../model/gate/view.ts";
import { workLabel } from "../../../standards/cdwa/label.ts";
import { PlacesMap } from "../map/map.tsx";
import { placeAt } from "../map/places.ts";
import { firstOf, PICTURES_A_PAGE, pageNumber, pageOf } from "../paging.ts";
import { Items } from "../parts/items.tsx";
import { Layout } from "../parts/layout.tsx";
import { headingOf } from "../parts/naming.ts";
import { Pager } from "../parts/pager.tsx";
import { Prose } from "../parts/text.tsx";
import { Facts } from "../record/facts.tsx";
import { Metadata } from "../record/metadata.tsx";
import { meaningOf, otherLabelsOf, partsOf } from "../register/concept.ts";
import { Entries } from "../register/entries.tsx";
import { kindName, registerFor } from "../register/kinds.ts";
import { Groups } from "../search/groups.tsx";
import { useVisit, type Visit } from "../visit.ts";

const apart = ["name", "label", "title", "lifeDates", "biography", "description", "labels", "notes", "credits"];
const housekeeping = ["descriptionLanguage", "descriptionScript", "inSchemes", "topOf", "groups", "structure"];
const otherNames = text({ label: "Other names", help: "Its other labels." });

function Particulars({ view }: { view: View<AuthorityKind> }) {
  const visit = useVisit();
  if (view.kind !== "concept") return <Facts view={view} except={[...apart, ...housekeeping]} />;
  const others = otherLabelsOf(view, headingOf(view, visit), visit).join(" · ");
  return (
    <Facts
      view={view}
      elements={{ otherNames, ...elementsOf.concept }}
      values={{ ...view.document, otherNames: others }}
      except={[...apart, ...housekeeping, "type", "scheme"]}
    />
  );
}

function introductionOf(view: View<AuthorityKind>, visit: Visit) {
  if (view.kind === "concept") return { byline: undefined, prose: meaningOf(view, visit) };
  if (view.kind === "actor") return { byline: view.document.lifeDates, prose: view.document.biography };
  return { byline: workLabel({ ...view.document, title: undefined }, view), prose: view.document.description };
}

/** The page of a name, a term, a place or a work, with its pictures in the order in which they were taken. */
export async function authorityPage(visit: Visit, view: PublicView<AuthorityKind>) {
  const { reader, words, links, parameters, count } = visit;
  const filters = { any: [view.id] };
  const page = pageNumber(parameters.get("page"));
  const items = await pageOf(reader, { filters, sort: "date" }, { page, size: PICTURES_A_PAGE });
  const groups = await firstOf(reader, { filters, kinds: ["collection", "grouping"] }, 12);
  const works =
    view.kind === "work" ? [] : (await firstOf(reader, { filters, kinds: ["work"], sort: "title" }, 60)).hits;
  const lists = [
    { name: view.kind === "work" ? words.parts : words.narrower, views: await partsOf(reader, view) },
    { name: words.registers.works, views: works },
  ].filter(({ views }) => views.length > 0);
  const [title, register] = [headingOf(view, visit), registerFor(view)];
  const { byline, prose } = introductionOf(view, visit);
  const place = placeAt(view, items.total);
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
              {register ? <a href={links.page(`/${register}`)}>{words.registers[register]}</a> : kindName(view, visit)}
            </p>
            <h1 dir="auto" className={title.length > 70 ? "long" : undefined}>
              {title}
            </h1>
            {byline && <p className="byline dated">{byline}</p>}
          </header>
          <Prose text={prose} className="prose lede" />
          {place.length > 0 && <Particulars view={view} />}
        </div>
        <div>{place.length > 0 ? <PlacesMap places={place} small /> : <Particulars view={view} />}</div>
      </div>
      {lists.map(({ name, views }) => (
        <section className="band" key={name}>
          <h2>{name}</h2>
          <Entries entries={views.map((each) => ({ view: each }))} />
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
            <a className="onward" href={links.filtered("any", view.id)}>
              {words.refine}
            </a>
          </header>
          <Items views={items.hits} />
          <Pager of={items} to={(to) => `${links.record(view.id, [["page", String(to)]])}#pictures`} />
        </section>
      )}
    </Layout>
  );
}
