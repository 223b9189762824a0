import { outlineOf } from "../../../catalogue/read/outline.ts";
import type { PublicView } from "../../../model/gate/view.ts";
import type { Parameter } from "../links.ts";
import { PICTURES_A_PAGE, pageNumber, pageOf } from "../paging.ts";
import { Items } from "../parts/items.tsx";
import { Layout } from "../parts/layout.tsx";
import { headingOf } from "../parts/naming.ts";
import { Pager } from "../parts/pager.tsx";
import { SearchForm } from "../parts/search-form.tsx";
import { Prose } from "../parts/text.tsx";
import { groupingsUnder, Tree, treesOf } from "../parts/tree.tsx";
import { Advisory } from "../record/advisory.tsx";
import { Facts } from "../record/facts.tsx";
import { Heading, Trail } from "../record/heading.tsx";
import { LabelsLink } from "../record/label.tsx";
import { Metadata } from "../record/metadata.tsx";
import { Reuse } from "../record/reuse.tsx";
import { Rights } from "../record/rights.tsx";
import type { Visit } from "../visit.ts";

const GROUPINGS_A_PAGE = 50;

const positionAt = (page: number, parts: number) =>
  Object.entries({ page, parts }).flatMap(([name, at]): Parameter[] => (at > 1 ? [[name, String(at)]] : []));

/** The page of a collection or a grouping. */
export async function aggregatePage(visit: Visit, view: PublicView<"collection" | "grouping">) {
  const { reader, words, links, parameters, term, count } = visit;
  const asked = (name: string, size: number) => ({ page: pageNumber(parameters.get(name)), size });
  const items = await pageOf(reader, { within: view.id, sort: "code" }, asked("page", PICTURES_A_PAGE));
  const groupings = await pageOf(reader, groupingsUnder(view.id), asked("parts", GROUPINGS_A_PAGE));
  const trees = await treesOf(reader, groupings.hits);
  const outline = await outlineOf(reader, view);
  const at = (page: number, parts: number) => links.record(view.id, positionAt(page, parts));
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
      title={headingOf(view, visit)}
      state={positionAt(items.page, groupings.page)}
      head={<Metadata view={view} picture={picture} />}
    >
      <Trail view={view} />
      <div className="opening">
        <div>
          <Heading view={view} above={words[view.kind]} />
          <Prose text={view.document.description} className="prose lede" />
          {view.document.history && (
            <section className="history">
              <h2 className="label">{term("History")}</h2>
              <Prose text={view.document.history} />
            </section>
          )}
          <Advisory view={view} pictured={items.hits.some((item) => item.picture)} />
          {!view.access.images && <p className="notice">{words.withheld}</p>}
        </div>
        <div>
          <Facts view={view} values={{ ...view.document, ...outline, creators: view.creators }} except={except} />
          {(view.copyright || items.total === 0) && <Rights view={view} />}
        </div>
      </div>
      {trees.length > 0 && (
        <section className="band" id="structure">
          <h2>{term("Structure")}</h2>
          <Tree branches={trees} />
          <Pager of={groupings} label={term("Structure")} to={(parts) => `${at(items.page, parts)}#structure`} />
        </section>
      )}
      {items.total > 0 && (
        <section className="band" id="pictures">
          <header>
            <h2>{count(items.total, words.itemCount)}</h2>
            <SearchForm compact label={words.searchWithin} keep={[["within", view.id]]} />
          </header>
          <Items views={items.hits} />
          <Pager of={items} to={(page) => `${at(page, groupings.page)}#pictures`} />
          <LabelsLink search={[["within", view.id]]} />
        </section>
      )}
      <Reuse view={view} />
    </Layout>
  );
}
