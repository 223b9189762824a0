import type { Picture, PublicView } from "../../model/gate/view.ts";
import { assets } from "../assets.ts";
import type { PageContext } from "../page-context.ts";
import { creatorNames, headingOf } from "../parts/labels.ts";
import { PictureImage } from "../parts/picture.tsx";
import { describeLicence } from "../record/licences.ts";

/** One picture with its credit, for a frame on another site. It follows the record: a withdrawal empties the frame. */
export function embedPage(context: PageContext, view: PublicView, picture: Picture) {
  const { language, links, words } = context;
  const title = headingOf(view, context);
  const { licence, statement } = view.copyright ?? {};
  const credit = [view.holder?.name, statement, licence && describeLicence(licence, words).name];
  return (
    <html lang={language}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <meta name="robots" content="noindex" />
        <title>{title}</title>
        <link rel="stylesheet" href={links.asset(assets.stylesheet)} />
      </head>
      <body>
        <main className="embedded">
          <PictureImage picture={picture} of={view} size="preview" alt={title} eager />
          <h1>
            <a href={links.record(view.id)} target="_blank" rel="noopener">
              {title}
            </a>
          </h1>
          <p>{[...creatorNames(view), view.date?.text].filter(Boolean).join(", ")}</p>
          <p>{credit.filter(Boolean).join(" · ")}</p>
        </main>
      </body>
    </html>
  );
}
