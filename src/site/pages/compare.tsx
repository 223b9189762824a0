import type { View } from "../../model/gate/view.ts";
import { type ComparisonRow, comparedPhotographOf, comparisonOf } from "../daguerreotype/comparison.ts";
import { HousingDiagram } from "../daguerreotype/diagram.tsx";
import { findSimilarObjects, MAX_COMPARED, SimilarObjectsList } from "../daguerreotype/similar-objects.tsx";
import { type PageContext, usePageContext } from "../page-context.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { headingOf, referenceCodeOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { PictureImage } from "../parts/picture.tsx";
import { joinNodes, truncate } from "../parts/text.tsx";
import { renderValue } from "../record/values.tsx";

function ItemHeader({ item, ids }: { item: View; ids: string[] }) {
  const context = usePageContext();
  const { words, links } = context;
  return (
    <th scope="col">
      <div className="mount">
        {item.picture ? (
          <PictureImage picture={item.picture} of={item} />
        ) : (
          <span className="aside">{words.noImage}</span>
        )}
      </div>
      <a href={links.record(item.id)}>{truncate(headingOf(item, context), 90)}</a>
      <p className="aside">{[item.date?.text, referenceCodeOf(item)].filter(Boolean).join(" · ")}</p>
      {ids.length > 2 && (
        <a className="aside" href={links.compare(ids.filter((id) => id !== item.id))}>
          {words.remove}
        </a>
      )}
    </th>
  );
}

function ComparisonTableRow({ row: { element, cells, differs }, items }: { row: ComparisonRow; items: View[] }) {
  const context = usePageContext();
  return (
    <tr className={differs ? "differs" : undefined}>
      <th scope="row">
        {context.term(element.label)}
        {differs && <span className="unseen"> ({context.words.differs})</span>}
      </th>
      {items.map((item, index) => (
        <td key={item.id}>
          {cells[index]?.length
            ? joinNodes(
                cells[index].map((value) => renderValue(element, value, item, context)),
                " · ",
              )
            : "–"}
        </td>
      ))}
    </tr>
  );
}

function Table({ items, ids }: { items: View[]; ids: string[] }) {
  const context = usePageContext();
  const objects = items.map(comparedPhotographOf);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, which the keyboard must be able to do
    <section className="comparison" aria-label={context.words.comparison} tabIndex={0}>
      <table style={cssVariables({ "--columns": items.length })}>
        <thead>
          <tr>
            <td />
            {items.map((item) => (
              <ItemHeader key={item.id} item={item} ids={ids} />
            ))}
          </tr>
        </thead>
        {objects.some((object) => object?.document.housing) && (
          <tbody>
            <tr className="drawn">
              <th scope="row">{context.words.layers}</th>
              {objects.map((object, index) => (
                <td key={ids[index]}>{object && <HousingDiagram photograph={object} />}</td>
              ))}
            </tr>
          </tbody>
        )}
        {[...comparisonOf(items, context)].map(([section, rows]) => (
          <tbody key={section}>
            {section && (
              <tr>
                <th scope="rowgroup" colSpan={items.length + 1} className="label">
                  {section}
                </th>
              </tr>
            )}
            {rows.map((row, index) => (
              <ComparisonTableRow key={index} row={row} items={items} />
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}

export async function comparePage(context: PageContext) {
  const { reader, words, links, parameters } = context;
  const requestedIds = [...new Set(parameters.getAll("id"))].slice(0, MAX_COMPARED);
  const items = (await reader.views(requestedIds)).filter(({ kind }) => kind === "item");
  const ids = items.map(({ id }) => id);
  const [first] = items;
  const similar = first && items.length < MAX_COMPARED ? await findSimilarObjects(reader, first) : [];
  return (
    <Layout title={words.comparison} state={ids.map((id) => ["id", id])} noindex>
      <header className="page-header">
        <h1>{words.comparison}</h1>
        {items.length > 1 && <p className="aside key">{words.differences}</p>}
      </header>
      {items.length < 2 && (
        <div className="empty">
          <p>{words.compareText}</p>
          <a className="more-link" href={links.filtered("process", "daguerreotype")}>
            {words.search}
          </a>
        </div>
      )}
      {first && <Table items={items} ids={ids} />}
      {first && similar.map((each) => <SimilarObjectsList key={each.value} similar={each} of={first} compared={ids} />)}
    </Layout>
  );
}
