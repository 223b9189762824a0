import { summariseContents } from "../../catalogue/records/read/contents-summary.ts";
import type { PublicView } from "../../model/gate/view.ts";
import type { QueryParameter } from "../links.ts";
import type { PageContext } from "../page-context.ts";
import { PICTURES_PER_PAGE, parsePageNumber, searchPageOf } from "../paging.ts";
import { ItemList } from "../parts/items.tsx";
import { descriptionIn, headingOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { SearchForm } from "../parts/search-form.tsx";
import { Prose } from "../parts/text.tsx";
import { groupingsUnder, loadTrees, Tree } from "../parts/tree.tsx";
import { Advisory } from "../record/advisory.tsx";
import { ElementList } from "../record/element-list.tsx";
import { Breadcrumbs, Heading } from "../record/heading.tsx";
import { LabelsLink } from "../record/label.tsx";
import { Metadata } from "../record/metadata.tsx";
import { Reuse } from "../record/reuse.tsx";
import { Rights } from "../record/rights.tsx";

const GROUPINGS_PER_PAGE = 50;

const pagingParameters = (page: number, parts: number) =>
  Object.entries({ page, parts }).flatMap(([name, at]): QueryParameter[] => (at > 1 ? [[name, String(at)]] : []));

/** The page of a collection or a grouping. */
export async function aggregatePage(context: PageContext, view: PublicView<"collection" | "grouping">) {
  const { reader, words, links, parameters, term, count } = context;
  const requestedPage = (name: string, size: number) => ({ page: parsePageNumber(parameters.get(name)), size });
  const items = await searchPageOf(reader, { within: view.id, sort: "code" }, requestedPage("page", PICTURES_PER_PAGE));
  const groupings = await searchPageOf(reader, groupingsUnder(view.id), requestedPage("parts", GROUPINGS_PER_PAGE));
  const trees = await loadTrees(reader, groupings.hits);
  const outline = await summariseContents(reader, view);
  // The heading over the pictures already gives their number.
  const contents = outline.contents?.filter(({ type }) => items.total === 0 || type !== "photographic materials");
  const values = { ...view.document, ...outline, contents, creators: view.creators };
  const linkTo = (page: number, parts: number) => links.record(view.id, pagingParameters(page, parts));
  const picture = items.hits.find((item) => item.picture && !item.advisory)?.picture;
  // Where there are groupings, the tree below is the structure.
  const except = [
    "title",
    "description",
    "history",
    "copyright",
    "profile",
    "advisory",
    "imageLabel",
    ...(trees.length > 0 ? ["structure"] : []),
  ];
  return (
    <Layout
      title={headingOf(view, context)}
      state={pagingParameters(items.page, groupings.page)}
      head={<Metadata view={view} picture={picture} />}
    >
      <Breadcrumbs view={view} />
      <div className="opening">
        <div>
          <Heading view={view} above={words[view.kind]} />
          <Prose {...descriptionIn(view, context)} className="prose lede" />
          {view.document.history && (
            <section className="history">
              <h2 className="label">{term("History")}</h2>
              <Prose text={view.document.history} />
            </section>
          )}
          <Advisory view={view} hasPictures={items.hits.some((item) => item.picture)} />
          {!view.access.images && <p className="notice">{words.withheld}</p>}
        </div>
        <div>
          <ElementList view={view} values={values} except={except} />
          {(view.copyright || items.total === 0) && <Rights view={view} />}
        </div>
      </div>
      {trees.length > 0 && (
        <section className="band" id="structure">
          <h2>{term("Structure")}</h2>
          <Tree branches={trees} />
          <Pager of={groupings} label={term("Structure")} to={(parts) => `${linkTo(items.page, parts)}#structure`} />
        </section>
      )}
      {items.total > 0 && (
        <section className="band" id="pictures">
          <header>
            <h2>{count(items.total, words.itemCount)}</h2>
            <SearchForm compact label={words.searchWithin} keep={[["within", view.id]]} />
          </header>
          <ItemList views={items.hits} hasListButtons />
          <Pager of={items} to={(page) => `${linkTo(page, groupings.page)}#pictures`} />
          <LabelsLink search={[["within", view.id]]} />
        </section>
      )}
      <Reuse view={view} />
    </Layout>
  );
}
