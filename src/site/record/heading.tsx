import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";
import { joinNodes } from "../parts/text.tsx";

export function Breadcrumbs({ view }: { view: View }) {
  const { words, links } = usePageContext();
  return (
    <nav className="breadcrumbs" aria-label={words.hierarchy}>
      <ol>
        <li>
          <a href={links.collections()}>{words.collections}</a>
        </li>
        {view.ancestors
          .filter(({ kind }) => kind !== "institute")
          .map(({ id, label }) => (
            <li key={id}>
              <a href={links.record(id)}>{label}</a>
            </li>
          ))}
      </ol>
    </nav>
  );
}

export function Bylines({ view }: { view: View }) {
  const { links } = usePageContext();
  const creators = view.creators.flatMap(({ actor }) => view.linked[actor ?? ""] ?? []);
  const names = creators.map(({ id, label }) => (
    <a key={id} href={links.record(id)}>
      {label}
    </a>
  ));
  return (
    <>
      {names.length > 0 && <p className="byline">{joinNodes(names, " · ")}</p>}
      {view.date && <p className="byline dated">{view.date.text}</p>}
    </>
  );
}

/** Title, makers and date, as on a label on the wall. */
export function Heading({ view, above }: { view: View; above: string | null }) {
  const context = usePageContext();
  const title = headingOf(view, context);
  return (
    <header className="heading">
      {above && <p className="label">{above}</p>}
      <h1 dir="auto" className={title.length > 70 ? "long" : undefined}>
        {title}
      </h1>
      <Bylines view={view} />
    </header>
  );
}
