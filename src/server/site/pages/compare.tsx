import type { View } from "../../../model/gate/view.ts";
import { comparisonOf, objectOf, type Row } from "../daguerreotype/comparison.ts";
import { Diagram } from "../daguerreotype/diagram.tsx";
import { KinList, kinOf, MOST_COMPARED } from "../daguerreotype/kin.tsx";
import { Layout } from "../parts/layout.tsx";
import { headingOf } from "../parts/naming.ts";
import { Print } from "../parts/picture.tsx";
import { joined, shortened } from "../parts/text.tsx";
import { variables } from "../parts/variables.ts";
import { leafValue } from "../record/values.tsx";
import { useVisit, type Visit } from "../visit.ts";

function Head({ item, ids }: { item: View; ids: string[] }) {
  const visit = useVisit();
  const { words, links } = visit;
  return (
    <th scope="col">
      <div className="mount">
        {item.picture ? <Print picture={item.picture} of={item} /> : <span className="aside">{words.noImage}</span>}
      </div>
      <a href={links.record(item.id)}>{shortened(headingOf(item, visit), 90)}</a>
      <p className="aside">{[item.date?.text, item.code].filter(Boolean).join(" · ")}</p>
      {ids.length > 2 && (
        <a className="aside" href={links.compare(ids.filter((id) => id !== item.id))}>
          {words.remove}
        </a>
      )}
    </th>
  );
}

function Line({ row: { element, cells, differs }, items }: { row: Row; items: View[] }) {
  const visit = useVisit();
  return (
    <tr className={differs ? "differs" : undefined}>
      <th scope="row">
        {visit.term(element.label)}
        {differs && <span className="unseen"> ({visit.words.differs})</span>}
      </th>
      {items.map((item, at) => (
        <td key={item.id}>
          {cells[at]?.length
            ? joined(
                cells[at].map((value) => leafValue(element, value, item, visit)),
                " · ",
              )
            : "–"}
        </td>
      ))}
    </tr>
  );
}

function Table({ items, ids }: { items: View[]; ids: string[] }) {
  const visit = useVisit();
  const objects = items.map(objectOf);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, which the keyboard must be able to do
    <section className="comparison" aria-label={visit.words.comparison} tabIndex={0}>
      <table style={variables({ "--columns": items.length })}>
        <thead>
          <tr>
            <td />
            {items.map((item) => (
              <Head key={item.id} item={item} ids={ids} />
            ))}
          </tr>
        </thead>
        {objects.some((object) => object?.document.housing) && (
          <tbody>
            <tr className="drawn">
              <th scope="row">{visit.words.layers}</th>
              {objects.map((object, at) => (
                <td key={ids[at]}>{object && <Diagram photograph={object} />}</td>
              ))}
            </tr>
          </tbody>
        )}
        {[...comparisonOf(items, visit)].map(([section, rows]) => (
          <tbody key={section}>
            {section && (
              <tr>
                <th scope="rowgroup" colSpan={items.length + 1} className="label">
                  {section}
                </th>
              </tr>
            )}
            {rows.map((row, at) => (
              <Line key={at} row={row} items={items} />
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}

export async function comparePage(visit: Visit) {
  const { reader, words, links, parameters } = visit;
  const asked = [...new Set(parameters.getAll("id"))].slice(0, MOST_COMPARED);
  const items = (await reader.views(asked)).filter(({ kind }) => kind === "item");
  const ids = items.map(({ id }) => id);
  const [first] = items;
  const kin = first && items.length < MOST_COMPARED ? await kinOf(reader, first) : [];
  return (
    <Layout title={words.comparison} state={ids.map((id) => ["id", id])} noindex>
      <header className="register-head">
        <h1>{words.comparison}</h1>
        {items.length > 1 && <p className="aside key">{words.differences}</p>}
      </header>
      {items.length < 2 && (
        <div className="empty">
          <p>{words.compareText}</p>
          <a className="onward" href={links.filtered("process", "daguerreotype")}>
            {words.search}
          </a>
        </div>
      )}
      {first && <Table items={items} ids={ids} />}
      {first && kin.map((each) => <KinList key={each.value} kin={each} of={first} compared={ids} />)}
    </Layout>
  );
}
