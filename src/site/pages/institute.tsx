import type { PublicView } from "../../model/gate/view.ts";
import { namesOwners } from "../owners/held-by.tsx";
import type { PageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { CoverGrid, coversOf } from "../parts/covers.tsx";
import { ItemList } from "../parts/items.tsx";
import { descriptionIn } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { Prose } from "../parts/text.tsx";
import { ElementList } from "../record/element-list.tsx";
import { Heading } from "../record/heading.tsx";
import { Metadata } from "../record/metadata.tsx";
import { VisitorInformation, visitingElements } from "../record/visitor-information.tsx";
import { ownerWords } from "../words/owners.ts";

const SHOWN = { collections: 48, items: 12 };
const unlistedElements = [
  "name",
  "description",
  "site",
  "logoImage",
  "arkPrefix",
  "privateCollector",
  "aggregator",
  "otherDescriptions",
];

const Facts = ({ view, except = [] }: { view: PublicView<"institute">; except?: string[] }) => (
  <div>
    <ElementList view={view} except={[...unlistedElements, ...visitingElements, ...except]} />
  </div>
);

/** Of an institute that has the site to itself. */
function aboutPage(context: PageContext, view: PublicView<"institute">) {
  const { words, links, siteName } = context;
  return (
    <Layout title={words.about} state={[]} head={<Metadata view={view} />}>
      <div className="opening">
        <div>
          <Heading view={{ ...view, title: siteName }} above={words.about} />
          <Prose {...descriptionIn(view, context)} className="prose lede" />
          <a className="more-link" href={links.collections()}>
            {words.allCollections}
          </a>
        </div>
        <Facts view={view} />
      </div>
      <VisitorInformation institute={view} />
    </Layout>
  );
}

/** The logo of the institute that runs the site stands in the header already. */
function logoUrlOf({ institute, links }: PageContext, { id, document }: PublicView<"institute">) {
  const hasOwnLogo = document.logoImage && id !== institute?.id;
  return hasOwnLogo ? `${links.base}/records/${id}/logo.png` : undefined;
}

export async function ownerPage(context: PageContext, view: PublicView<"institute">, logo = logoUrlOf(context, view)) {
  const { reader, language, words, links, count } = context;
  const own = ownerWords[language];
  const { privateCollector } = view.document;
  const collections = await firstHits(reader, { kinds: ["collection"], within: view.id }, SHOWN.collections);
  const covers = await coversOf(reader, collections.hits);
  const items = await firstHits(reader, { within: view.id }, SHOWN.items);
  return (
    <Layout title={view.title ?? words.untitled} state={[]} head={<Metadata view={view} />}>
      <nav className="breadcrumbs" aria-label={words.hierarchy}>
        <ol>
          <li>
            <a href={links.page("/owners")}>{own.all}</a>
          </li>
        </ol>
      </nav>
      <div className="opening">
        <div>
          {logo && <img src={logo} alt="" height={64} />}
          <Heading view={view} above={privateCollector ? own.collector : own.institute} />
          <Prose {...descriptionIn(view, context)} className="prose lede" />
        </div>
        <Facts view={view} except={["descriptionLanguage", "descriptionScript"]} />
      </div>
      {items.total > 0 && (
        <section className="band">
          <header>
            <h2>{count(items.total, words.itemCount)}</h2>
            <a className="more-link" href={links.filtered("institute", view.id)}>
              {own.search}
            </a>
          </header>
          <ItemList views={items.hits} even />
        </section>
      )}
      {covers.length > 0 && (
        <section className="band">
          <h2>{words.collections}</h2>
          <CoverGrid covers={covers} level="h3" />
        </section>
      )}
      <VisitorInformation institute={view} />
    </Layout>
  );
}

export const institutePage = async (context: PageContext, view: PublicView<"institute">) =>
  namesOwners(context) ? ownerPage(context, view) : aboutPage(context, view);
