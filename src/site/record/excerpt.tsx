// The words of an item's page without the page around them, for the import wizard's preview.
import { renderToStaticMarkup } from "react-dom/server";
import type { PublicView, View } from "../../model/gate/view.ts";
import { type PageContext, PageReactContext, usePageContext } from "../page-context.ts";
import { descriptionIn, headingLanguageOf, headingOf, physicalImageTypeOf } from "../parts/labels.ts";
import { Prose } from "../parts/text.tsx";
import { ElementList, ItemDetails } from "./element-list.tsx";
import { Bylines } from "./heading.tsx";
import { Rights } from "./rights.tsx";

function Excerpt({ view }: { view: View }) {
  const context = usePageContext();
  const ancestors = view.ancestors.filter(({ kind }) => kind !== "institute").map(({ label }) => label);
  const photographs = view.physicalImages.filter(({ kind }) => kind === "photograph");
  return (
    <>
      <header>
        <p className="label">{ancestors.join(" › ")}</p>
        <h3 dir="auto" lang={headingLanguageOf(view, context)}>
          {headingOf(view, context)}
        </h3>
        <Bylines view={view} />
      </header>
      {!view.access.images && <p className="notice">{context.words.withheld}</p>}
      <Prose {...descriptionIn(view, context)} />
      <ItemDetails view={view} />
      {photographs.map((image) => (
        <section key={image.id}>
          <h4 className="label">{physicalImageTypeOf(image, context)}</h4>
          <ElementList view={image} except={["code"]} />
        </section>
      ))}
      <Rights view={view} />
    </>
  );
}

/** Its links are plain text, since the records that they lead to do not exist yet. */
export function renderExcerpt(view: PublicView, context: PageContext): string {
  const markup = renderToStaticMarkup(
    <PageReactContext value={context}>
      <Excerpt view={view} />
    </PageReactContext>,
  );
  // React escapes every angle bracket in text and attributes, so these are all tags.
  return markup.replace(/<\/?a\b[^>]*>/g, "").replace(/(<\/?)h2\b/g, "$1h4");
}
