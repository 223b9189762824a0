// What manifests and collections of IIIF Presentation API 3 say about a record.

import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { descriptionsOf, type TaggedText, titlesOf } from "../../model/parallel-texts.ts";
import type { SiteUrls } from "../site-urls.ts";

export const PRESENTATION_CONTEXT = "http://iiif.io/api/presentation/3/context.json";
export const presentationMediaType = `application/ld+json;profile="${PRESENTATION_CONTEXT}"`;

export const languageMap = (...texts: string[]) => ({ none: texts });

const taggedMap = (versions: readonly TaggedText[], escaped = (text: string) => text) =>
  versions.length > 0
    ? Object.fromEntries(versions.map(({ text, language = "none" }) => [language, [escaped(text)]]))
    : undefined;

export const plainLabelOf = ({ title, code }: View) => title ?? code ?? "Untitled";
export const iiifLabelOf = (view: View) => taggedMap(titlesOf(view)) ?? languageMap(plainLabelOf(view));

/** Viewers take a value for HTML, some at the sight of any tag. So one with a "<" is given as HTML that shows it. */
export const escapeForViewer = (text: string) =>
  text.includes("<") ? `<span>${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</span>` : text;

type Texts = readonly (string | null | undefined)[];

function metadataEntry(label: string, texts: Texts) {
  const values = [...new Set(texts)].flatMap((text) => (text ? [escapeForViewer(text)] : []));
  return values.length > 0 ? [{ label: { en: [label] }, value: languageMap(...values) }] : [];
}

/** `rights` takes only these two families of addresses, and in the http form that identifies them. */
function rightsOf(licence: string | undefined): string | undefined {
  const known =
    /^https?:\/\/(?:www\.)?((?:creativecommons\.org\/(?:licenses|publicdomain)|rightsstatements\.org\/(?:vocab|page))\/[\w./-]+)/;
  const address = known.exec(licence ?? "")?.[1];
  return address && `http://${address.replace("/page/", "/vocab/").replace(/(deed|legalcode)[\w.-]*$/, "")}`;
}

const ADVISORY = "This material may be culturally sensitive.";
const advisoryOf = ({ advisory }: View) => advisory && (advisory.text ?? ADVISORY);

function metadataOf(view: View) {
  const { document } = view;
  const name = linkedLabelIn(view);
  return [
    ...metadataEntry("Cultural sensitivity", [advisoryOf(view)]),
    ...metadataEntry("Reference code", [view.code]),
    ...metadataEntry(
      "Creator",
      view.creators.map(({ actor }) => name(actor)),
    ),
    ...metadataEntry("Date", [view.date?.text]),
    ...metadataEntry("Place", "places" in document ? (document.places ?? []).map(({ place }) => name(place)) : []),
    ...metadataEntry("Subject", "subjects" in document ? (document.subjects ?? []).map(name) : []),
  ];
}

export function descriptiveProperties(view: View, urls: SiteUrls) {
  const { statement, licence, holders = [] } = view.copyright ?? {};
  const rights = rightsOf(licence);
  const [institute, parent] = [view.ancestors[0], view.ancestors.at(-1)];
  const metadata = metadataOf(view);
  const owners = holders.flatMap(({ actor }) => linkedLabelIn(view)(actor) ?? []).map((name) => `© ${name}`);
  return {
    label: iiifLabelOf(view),
    summary: taggedMap(descriptionsOf(view), escapeForViewer),
    metadata: metadata.length > 0 ? metadata : undefined,
    rights,
    // The one text that every viewer must show.
    requiredStatement: metadataEntry(view.advisory ? "Advisory and rights" : "Rights", [
      advisoryOf(view),
      statement,
      ...owners,
      rights ? undefined : licence,
    ])[0],
    provider: institute && [{ id: urls.record(institute.id), type: "Agent", label: languageMap(institute.label) }],
    homepage: [{ id: urls.record(view.id), type: "Text", label: iiifLabelOf(view), format: "text/html" }],
    partOf: parent && [
      {
        id: urls.iiifCollection(parent.id),
        type: "Collection",
        label: taggedMap(parent.titles ?? [{ text: parent.label }]),
      },
    ],
  };
}

/** None under an advisory: viewers show thumbnails before any statement. */
export const thumbnailOf = ({ advisory }: View, file: string | undefined, urls: SiteUrls) =>
  file && !advisory ? [{ id: urls.image(file, "thumbnail"), type: "Image", format: "image/jpeg" }] : undefined;
