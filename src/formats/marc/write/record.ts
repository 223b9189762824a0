// A view as a MARC 21 record. A staff-only element goes only into a field that is marked private.

import { isWebAddress } from "../../../model/elements/declare.ts";
import { compareText } from "../../../model/search/fold.ts";
import { joinParts } from "../../../standards/text-parts.ts";
import { largestImageUrl } from "../../common/linked-data.ts";
import { UNLABELLED_ADDRESS } from "../../common/record-builder.ts";
import { formatRestriction } from "../../common/restrictions.ts";
import * as wording from "../../common/view-values.ts";
import type { SiteUrls } from "../../site-urls.ts";
import { type DataField, type MarcRecord, OWN_AGENCY } from "../record.ts";
import * as content from "./content.ts";
import { marcField } from "./field.ts";
import { field008Of, leaderOf } from "./fixed-fields.ts";
import { physicalDescriptions } from "./physical.ts";

type FieldWriter = (view: wording.DescribedView, urls: SiteUrls | undefined) => DataField[];

/** The indicators that mark a 541 or 583 as private. */
const PRIVATE = "0 ";

/** An import notes an address's label and then its media type: "Thumbnail, image/jpeg". */
function electronicLocation(url: string, note = ""): DataField[] {
  const [, label, mediaType] =
    /^(.*?)(?:(?:^|, )((?:image|text|application|audio|video)\/[\w.+-]+))?$/s.exec(note) ?? [];
  const indicators = mediaType?.startsWith("image/") ? "41" : "4 ";
  return marcField(
    "856",
    indicators,
    ["y", label === UNLABELLED_ADDRESS ? undefined : label],
    ["u", url],
    ["q", mediaType],
  );
}

const otherCode = ({ code = "", note }: { code?: string; note?: string }): DataField[] => {
  if (/^http/i.test(code) && isWebAddress(code)) return electronicLocation(code, note);
  return code ? marcField("024", "8 ", ["a", code], ["q", note]) : [];
};

const codes: FieldWriter = (view) => [
  ...marcField("099", "  ", ["a", view.code]),
  ...wording.otherCodesOf(view).flatMap(otherCode),
];

const rights: FieldWriter = (view) => {
  const { statement, licence, holders = [] } = view.copyright ?? {};
  return [
    ...marcField("540", "  ", ["a", statement], ["u", licence]),
    ...holders.flatMap(({ actor }) => marcField("540", "  ", ["c", wording.linkedActor(view, actor)?.name])),
  ];
};

const history: FieldWriter = (view) =>
  wording
    .physicalDocumentsOf(view)
    .flatMap(({ history }) => wording.paragraphsOf(history))
    .flatMap((paragraph) => marcField("561", "1 ", ["a", paragraph]));

const arrangement: FieldWriter = (view) => marcField("351", "  ", ["a", wording.aggregateDocumentOf(view)?.structure]);

const literature: FieldWriter = (view) =>
  wording
    .documentsOf(view)
    .flatMap(({ references = [], relatedElsewhere = [] }) => [
      ...references.flatMap((text) => marcField("581", "  ", ["a", text])),
      ...relatedElsewhere.flatMap((text) => marcField("544", "  ", ["n", text])),
    ]);

const seriesAndOrigin: FieldWriter = (view) => {
  const { partOf = [], origin = [], accessionNumber } = view.kind === "item" ? view.document : {};
  return [
    ...partOf.flatMap((whole) => marcField("490", "0 ", ["a", whole])),
    ...origin.flatMap((original) => marcField("535", "1 ", ["a", original])),
    ...marcField("541", "1 ", ["e", accessionNumber]),
  ];
};

const acquisitions: FieldWriter = (view) =>
  wording.acquisitionsOf(view).flatMap(({ sources = [], method, date, code }) => {
    const names = joinParts(
      sources.map(({ actor }) => wording.linkedActor(view, actor)?.name),
      "; ",
    );
    return marcField("541", PRIVATE, ["a", names], ["c", joinParts([method])], ["d", date?.text], ["e", code]);
  });

/** Field 506 cannot be marked private, and a restriction's reason is for staff alone. */
const restrictions: FieldWriter = (view) =>
  wording
    .statedRestrictionsOf(view)
    .flatMap((each) => marcField("583", PRIVATE, ["a", formatRestriction(each)], ["x", each.note]));

const host: FieldWriter = ({ ancestors }) => {
  const parent = ancestors.at(-1);
  return parent && parent.kind !== "institute"
    ? marcField("773", "0 ", ["t", parent.label], ["w", `(${OWN_AGENCY})${parent.id}`])
    : [];
};

const holder: FieldWriter = (view) => marcField("852", "  ", ["a", wording.instituteNameOf(view)]);

const recordLink: FieldWriter = ({ id }, urls) =>
  urls ? marcField("856", "42", ["u", urls.record(id)], ["y", "Catalogue record"]) : [];

/** The three sizes of Picture Queensland's appendix C. "No download" leaves out the largest. */
const pictureLinks: FieldWriter = ({ picture, physicalImages }, urls) => {
  const file = physicalImages.find(({ id }) => id === picture?.file);
  if (!urls || !file?.access.images) return [];
  const addresses = {
    Thumbnail: urls.image(file.id, "thumbnail"),
    Preview: urls.image(file.id, "preview"),
    ...(file.access.download && { Research: largestImageUrl(file, urls) }),
  };
  return Object.entries(addresses).flatMap(([size, url]) =>
    marcField("856", "41", ["u", url], ["y", size], ["q", "image/jpeg"]),
  );
};

/** Fields are sorted by tag. Those with the same tag keep this order, so a creator's 700 comes before other names'. */
const fieldWriters: FieldWriter[] = [
  content.titles,
  content.creators,
  content.names,
  content.dates,
  content.summaries,
  content.inscriptions,
  content.subjects,
  content.languages,
  physicalDescriptions,
  codes,
  rights,
  history,
  arrangement,
  literature,
  seriesAndOrigin,
  acquisitions,
  restrictions,
  host,
  holder,
  recordLink,
  pictureLinks,
];

export function marcRecord(view: wording.DescribedView, urls?: SiteUrls): MarcRecord {
  const data: DataField[] = [];
  for (const write of fieldWriters) {
    for (const field of write(view, urls)) data.push(field);
  }
  return {
    leader: leaderOf(view),
    fields: [
      { tag: "001", value: view.id },
      { tag: "003", value: OWN_AGENCY },
      { tag: "008", value: field008Of(view) },
      ...data.sort((a, b) => compareText(a.tag, b.tag)),
    ],
  };
}
