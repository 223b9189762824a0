// What manifests and collections of IIIF Presentation API 3 say about a record.
import { nameIn, type View } from "../../model/gate/view.ts";
import type { Addresses } from "../addresses.ts";

export const CONTEXT = "http://iiif.io/api/presentation/3/context.json";
export const presentationMediaType = `application/ld+json;profile="${CONTEXT}"`;

export const plain = (...texts: string[]) => ({ none: texts });
export const labelFor = ({ title, code }: View) => plain(title ?? code ?? "Untitled");

/** Viewers take a value for HTML, some at the sight of any tag. So one with a "<" is given as HTML that shows it. */
const asText = (text: string) =>
  text.includes("<") ? `<span>${text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</span>` : text;

type Texts = readonly (string | null | undefined)[];

function entry(label: string, texts: Texts) {
  const values = [...new Set(texts)].flatMap((text) => (text ? [asText(text)] : []));
  return values.length > 0 ? [{ label: { en: [label] }, value: plain(...values) }] : [];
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
  const name = nameIn(view);
  return [
    ...entry("Cultural sensitivity", [advisoryOf(view)]),
    ...entry("Reference code", [view.code]),
    ...entry(
      "Creator",
      view.creators.map(({ actor }) => name(actor)),
    ),
    ...entry("Date", [view.date?.text]),
    ...entry("Place", "places" in document ? (document.places ?? []).map(({ place }) => name(place)) : []),
    ...entry("Subject", "subjects" in document ? (document.subjects ?? []).map(name) : []),
  ];
}

export function described(view: View, addresses: Addresses) {
  const { statement, licence, holders = [] } = view.copyright ?? {};
  const rights = rightsOf(licence);
  const description = "description" in view.document ? view.document.description : undefined;
  const [institute, parent] = [view.ancestors[0], view.ancestors.at(-1)];
  const metadata = metadataOf(view);
  const owners = holders.flatMap(({ actor }) => nameIn(view)(actor) ?? []).map((name) => `© ${name}`);
  return {
    label: labelFor(view),
    summary: description ? plain(asText(description)) : undefined,
    metadata: metadata.length > 0 ? metadata : undefined,
    rights,
    // The one text that every viewer must show.
    requiredStatement: entry(view.advisory ? "Advisory and rights" : "Rights", [
      advisoryOf(view),
      statement,
      ...owners,
      rights ? undefined : licence,
    ])[0],
    provider: institute && [{ id: addresses.record(institute.id), type: "Agent", label: plain(institute.label) }],
    homepage: [{ id: addresses.record(view.id), type: "Text", label: labelFor(view), format: "text/html" }],
    partOf: parent && [{ id: addresses.iiifCollection(parent.id), type: "Collection", label: plain(parent.label) }],
  };
}

/** None under an advisory: viewers show thumbnails before any statement. */
export const thumbnailOf = ({ advisory }: View, file: string | undefined, addresses: Addresses) =>
  file && !advisory ? [{ id: addresses.image(file, "thumbnail"), type: "Image", format: "image/jpeg" }] : undefined;
