import type { PublicReader } from "../../../catalogue/read/reader.ts";
import type { Picture, PublicView, View } from "../../../model/gate/view.ts";
import { firstOf } from "../paging.ts";
import { Items } from "../parts/items.tsx";
import { Layout } from "../parts/layout.tsx";
import { headingOf } from "../parts/naming.ts";
import { Print } from "../parts/picture.tsx";
import { Prose } from "../parts/text.tsx";
import { Facts } from "../record/facts.tsx";
import { Heading, Trail } from "../record/heading.tsx";
import { Metadata } from "../record/metadata.tsx";
import { PhysicalImages } from "../record/physical-images.tsx";
import { PictureLinks } from "../record/picture-links.tsx";
import { Rights } from "../record/rights.tsx";
import { useVisit, type Visit } from "../visit.ts";

const NEIGHBOURS = 4;

/** Others under the same parent: first those of the same place, then of the same subject, then any. */
async function neighboursOf(reader: PublicReader, { id, document }: View<"item">, parent: string) {
  const likenesses = { place: document.places?.[0]?.place, subject: document.subjects?.[0] };
  const alike = Object.entries(likenesses).flatMap(([facet, value]) => (value ? [{ [facet]: [value] }] : []));
  const found = new Map<string, View>();
  for (const filters of [...alike, {}]) {
    const { hits } = await firstOf(reader, { parent, filters }, NEIGHBOURS + 1);
    for (const hit of hits) if (hit.id !== id) found.set(hit.id, hit);
    if (found.size >= NEIGHBOURS) break;
  }
  return [...found.values()].slice(0, NEIGHBOURS);
}

function Scans({ view, pictures, shown }: { view: View; pictures: Picture[]; shown: Picture }) {
  const { words, links } = useVisit();
  return (
    <nav className="scans" aria-label={words.images}>
      {pictures.map((picture, at) => (
        <a
          key={picture.file}
          href={links.record(view.id, [["image", picture.file]])}
          aria-current={picture === shown ? "true" : undefined}
        >
          <Print picture={picture} alt={`${words.image} ${at + 1}`} />
        </a>
      ))}
    </nav>
  );
}

function Availability({ view }: { view: View }) {
  const { words } = useVisit();
  const files = view.physicalImages.filter(({ kind }) => kind === "digital-file");
  const withheld = [view, ...files].some(({ access }) => !access.images);
  if (withheld) return <p className="notice">{view.picture ? words.someWithheld : words.withheld}</p>;
  return view.picture ? null : <p className="aside">{words.noImage}</p>;
}

export async function itemPage(visit: Visit, view: PublicView<"item">) {
  const { reader, words, links, parameters } = visit;
  const title = headingOf(view, visit);
  const pictures = view.physicalImages.flatMap(({ picture }) => picture ?? []);
  const chosen = pictures.find(({ file }) => file === parameters.get("image"));
  const shown = chosen ?? pictures[0];
  const parent = view.ancestors.at(-1);
  const neighbours = parent ? await neighboursOf(reader, view, parent.id) : [];
  return (
    <Layout
      title={title}
      state={chosen ? [["image", chosen.file]] : []}
      head={<Metadata view={view} picture={shown} />}
    >
      <Trail view={view} />
      <div className={shown ? "exhibit" : "opening"}>
        {shown && (
          <div className="stage">
            <Print picture={shown} size="preview" alt={title} eager />
            {pictures.length > 1 && <Scans view={view} pictures={pictures} shown={shown} />}
          </div>
        )}
        <div className="wall-label">
          <Heading view={view} above={view.title ? view.code : null} />
          <Availability view={view} />
          {shown && <PictureLinks view={view} shown={shown} heading={title} />}
          {shown && <Rights view={view} />}
        </div>
        {!shown && <Rights view={view} />}
      </div>
      <div className="columns">
        <section className="band">
          <h2>{words.details}</h2>
          <Prose text={view.document.description} />
          <Facts
            view={view}
            values={{ ...view.document, code: view.code ?? undefined, creators: view.creators }}
            except={["title", "description", "copyright"]}
          />
        </section>
        {view.physicalImages.length > 0 && (
          <section className="band">
            <h2>{words.physicalImages}</h2>
            <PhysicalImages images={view.physicalImages} />
          </section>
        )}
      </div>
      {parent && neighbours.length > 0 && (
        <section className="band">
          <h2>
            {words.nearby} <a href={links.record(parent.id)}>{parent.label}</a>
          </h2>
          <Items views={neighbours} even />
        </section>
      )}
    </Layout>
  );
}
