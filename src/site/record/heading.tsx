import type { View } from "../../model/gate/view.ts";
import { titlesOf } from "../../model/parallel-texts.ts";
import { HeldBy } from "../owners/held-by.tsx";
import { usePageContext } from "../page-context.ts";
import { ancestorTitleOf, headingLanguageOf, headingOf } from "../parts/labels.ts";
import { joinNodes } from "../parts/text.tsx";

export function Breadcrumbs({ view }: { view: View }) {
  const context = usePageContext();
  const { words, links } = context;
  return (
    <nav className="breadcrumbs" aria-label={words.hierarchy}>
      <ol>
        <li>
          <a href={links.collections()}>{words.collections}</a>
        </li>
        {view.ancestors
          .filter(({ kind }) => kind !== "institute")
          .map((ancestor) => ({ id: ancestor.id, ...ancestorTitleOf(ancestor, context) }))
          .map(({ id, text, language }) => (
            <li key={id}>
              <a href={links.record(id)} lang={language}>
                {text}
              </a>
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
  const [original] = titlesOf(view);
  return (
    <header className="heading">
      {above && <p className="label">{above}</p>}
      <h1 dir="auto" lang={headingLanguageOf(view, context)} className={title.length > 70 ? "long" : undefined}>
        {title}
      </h1>
      {original && original.text !== title && (
        <p className="aside original-title" dir="auto" lang={original.language}>
          {original.text}
        </p>
      )}
      <Bylines view={view} />
      <HeldBy view={view} />
    </header>
  );
}
