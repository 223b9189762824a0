import { exactDateOf } from "../../model/dates/exact.ts";
import { isWebAddress } from "../../model/elements/declare.ts";
import { isDescribedKind, type Kind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { creatorNames, descriptionIn, headingOf, referenceCodeOf } from "../parts/labels.ts";
import { truncate } from "../parts/text.tsx";
import { ACKNOWLEDGED } from "../static/paths.ts";
import { isEmbeddable } from "./embed-code.tsx";

/** JSON that cannot end the script element that holds it. */
const toScriptJson = (data: unknown) =>
  JSON.stringify(data).replace(
    /[<>&\u2028\u2029]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const otherTypes: Partial<Record<Kind, string>> = { institute: "ArchiveOrganization", story: "Article" };

/** Open Graph and schema.org, for previews of links and for search engines. */
export function Metadata({ view, picture = view.picture }: { view: View; picture?: View["picture"] }) {
  const context = usePageContext();
  const { absolute, siteName, staticSite, parameters } = context;
  const name = headingOf(view, context);
  const url = absolute.record(view.id);
  const creators = creatorNames(view);
  const description = descriptionIn(view, context)?.text;
  const summary = truncate(description ?? [...creators, view.date?.text].filter(Boolean).join(", "), 300);
  const ownTags = (
    <>
      {summary && <meta name="description" content={summary} />}
      {staticSite && parameters.has(ACKNOWLEDGED) && <meta name="robots" content="noindex" />}
    </>
  );
  // The rest needs whole addresses.
  if (staticSite && !staticSite.baseUrl) return ownTags;
  // A preview of a link cannot ask for an acknowledgement.
  const image = picture && !picture.sensitive ? absolute.image(picture.file, "preview") : undefined;
  const parent = view.ancestors.findLast(({ kind }) => kind !== "institute");
  const { licence, statement } = view.copyright ?? {};
  const work = {
    "@type": view.kind === "item" ? "Photograph" : "Collection",
    identifier: referenceCodeOf(view),
    creator: creators.length > 0 ? creators.map((each) => ({ name: each })) : undefined,
    dateCreated: exactDateOf(view.date),
    license: licence && isWebAddress(licence) ? licence : undefined,
    copyrightNotice: statement,
    isPartOf: parent && { "@type": "Collection", name: parent.label, url: absolute.record(parent.id) },
  };
  const data = {
    "@context": "https://schema.org",
    ...(isDescribedKind(view.kind) ? work : { "@type": otherTypes[view.kind] ?? "Thing" }),
    name,
    url,
    image,
    description,
  };
  const oEmbedQuery = new URLSearchParams({ url, format: "json" });
  const openGraph = {
    type: "website",
    site_name: siteName,
    title: name,
    url,
    description: summary,
    image,
    "image:alt": image && picture?.altText,
  };
  return (
    <>
      <link rel="canonical" href={url} />
      {!staticSite && isEmbeddable(view, picture) && (
        <link rel="alternate" type="application/json+oembed" href={`${absolute.base}/oembed?${oEmbedQuery}`} />
      )}
      {ownTags}
      {Object.entries(openGraph).map(
        ([key, content]) => content && <meta key={key} property={`og:${key}`} content={content} />,
      )}
      <script type="application/ld+json">{toScriptJson(data)}</script>
    </>
  );
}
