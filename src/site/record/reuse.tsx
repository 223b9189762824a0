import { API_PATH } from "../../api/route.ts";
import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { creatorNames, headingOf } from "../parts/labels.ts";
import { recordExports } from "./exports.ts";
import { Label } from "./label.tsx";

/** Maker. Title, date. Institute, collection, code. Address. */
function citationOf(view: View, context: PageContext): string {
  const [institute, collection] = view.ancestors;
  const sentences = [
    creatorNames(view).join("; "),
    [headingOf(view, context).replace(/(?<=\p{Ll}{2})\.$/u, ""), view.date?.text].filter(Boolean).join(", "),
    [institute && view.holder?.name, collection?.label, view.title && view.code].filter(Boolean).join(", "),
  ];
  const punctuated = sentences.filter(Boolean).map((sentence) => (/[.!?]$/.test(sentence) ? sentence : `${sentence}.`));
  return [...punctuated, context.absolute.record(view.id)].join(" ");
}

/** The citation, the label and the exports of a record, and the link to the suggestion form. */
export function Reuse({ view }: { view: PublicView<DescribedKind> }) {
  const context = usePageContext();
  const { words, links, term } = context;
  return (
    <div className="band reuse">
      <section>
        <h2 className="label">{words.cite}</h2>
        <p className="citation">{citationOf(view, context)}</p>
        <button type="button" className="quiet" data-copied={words.copied} aria-live="polite" hidden>
          {words.copy}
        </button>
      </section>
      {(view.standard === "cdwa" || view.document.works || view.document.imageLabel) && (
        <section>
          <h2 className="label">{term("Label")}</h2>
          <Label view={view} />
        </section>
      )}
      <section>
        <h2 className="label">{words.exports}</h2>
        <p className="exports">
          {recordExports.map(({ file, name }) => (
            <a key={file} href={`${links.base}/records/${view.id}/${file}`} rel="nofollow">
              {name}
            </a>
          ))}
          <a href={`${links.base}${API_PATH}/public/records/${view.id}`} rel="nofollow">
            JSON
          </a>
        </p>
        <p>
          <a className="more-link" href={links.suggest(view.id)} rel="nofollow">
            {words.suggest.title}
          </a>
        </p>
      </section>
    </div>
  );
}
