// A view as a MARC 21 record. A staff-only element goes only into a field that is marked private.
import { isWebAddress } from "../../../model/elements/declare.ts";
import { compareText } from "../../../model/search/fold.ts";
import { joined } from "../../../standards/sepiades/remarks.ts";
import type { Addresses } from "../../addresses.ts";
import { UNLABELLED_ADDRESS } from "../../exchange/draft.ts";
import { wordingOf } from "../../exchange/restrictions.ts";
import * as wording from "../../exchange/wording.ts";
import { type DataField, type MarcRecord, OWN_AGENCY } from "../record.ts";
import * as content from "./content.ts";
import { field } from "./field.ts";
import { fixedData, leaderOf } from "./fixed-fields.ts";
import { physicalDescriptions } from "./physical.ts";

type Mapping = (view: wording.Described, addresses: Addresses | undefined) => DataField[];

const PRIVATE = "0 ";

/** An import notes an address's label and then its media type: "Thumbnail, image/jpeg". */
function address(url: string, note = ""): DataField[] {
  const [, label, mediaType] =
    /^(.*?)(?:(?:^|, )((?:image|text|application|audio|video)\/[\w.+-]+))?$/s.exec(note) ?? [];
  const indicators = mediaType?.startsWith("image/") ? "41" : "4 ";
  return field(
    "856",
    indicators,
    ["y", label === UNLABELLED_ADDRESS ? undefined : label],
    ["u", url],
    ["q", mediaType],
  );
}

const otherCode = ({ code = "", note }: { code?: string; note?: string }): DataField[] => {
  if (/^http/i.test(code) && isWebAddress(code)) return address(code, note);
  return code ? field("024", "8 ", ["a", code], ["q", note]) : [];
};

const codes: Mapping = (view) => [
  ...field("099", "  ", ["a", view.code]),
  ...wording.furtherCodesOf(view).flatMap(otherCode),
];

const rights: Mapping = (view) => {
  const { statement, licence, holders = [] } = view.copyright ?? {};
  return [
    ...field("540", "  ", ["a", statement], ["u", licence]),
    ...holders.flatMap(({ actor }) => field("540", "  ", ["c", wording.actorIn(view, actor)?.name])),
  ];
};

const history: Mapping = (view) =>
  wording
    .holdersOf(view)
    .flatMap(({ history }) => wording.paragraphsOf(history))
    .flatMap((paragraph) => field("561", "1 ", ["a", paragraph]));

const arrangement: Mapping = (view) => field("351", "  ", ["a", wording.aggregateOf(view)?.structure]);

const literature: Mapping = (view) =>
  wording
    .documentsOf(view)
    .flatMap(({ references = [], relatedElsewhere = [] }) => [
      ...references.flatMap((text) => field("581", "  ", ["a", text])),
      ...relatedElsewhere.flatMap((text) => field("544", "  ", ["n", text])),
    ]);

const ties: Mapping = (view) => {
  const { partOf = [], origin = [], accessionNumber } = view.kind === "item" ? view.document : {};
  return [
    ...partOf.flatMap((whole) => field("490", "0 ", ["a", whole])),
    ...origin.flatMap((original) => field("535", "1 ", ["a", original])),
    ...field("541", "1 ", ["e", accessionNumber]),
  ];
};

const acquisitions: Mapping = (view) =>
  wording.acquisitionsOf(view).flatMap(({ sources = [], method, date, code }) => {
    const names = joined(
      sources.map(({ actor }) => wording.actorIn(view, actor)?.name),
      "; ",
    );
    return field("541", PRIVATE, ["a", names], ["c", joined([method])], ["d", date?.text], ["e", code]);
  });

/** Field 506 cannot be marked private, and a restriction's reason is for staff alone. */
const restrictions: Mapping = (view) =>
  wording.restrictionsOf(view).flatMap((each) => field("583", PRIVATE, ["a", wordingOf(each)], ["x", each.note]));

const host: Mapping = ({ ancestors }) => {
  const parent = ancestors.at(-1);
  return parent && parent.kind !== "institute"
    ? field("773", "0 ", ["t", parent.label], ["w", `(${OWN_AGENCY})${parent.id}`])
    : [];
};

const holder: Mapping = (view) => field("852", "  ", ["a", wording.instituteOf(view)]);

const links: Mapping = ({ id, picture, access }, addresses) => [
  ...(addresses ? field("856", "42", ["u", addresses.record(id)], ["y", "Catalogue record"]) : []),
  ...(addresses && picture && access.images
    ? field("856", "41", ["u", addresses.image(picture.file, "thumbnail")], ["y", "Thumbnail"], ["q", "image/jpeg"])
    : []),
];

const mappings: Mapping[] = [
  ...Object.values(content),
  physicalDescriptions,
  ...[codes, rights, history, arrangement, literature, ties, acquisitions, restrictions, host, holder, links],
];

export function marcRecord(view: wording.Described, addresses?: Addresses): MarcRecord {
  const data: DataField[] = [];
  for (const mapping of mappings) for (const each of mapping(view, addresses)) data.push(each);
  return {
    leader: leaderOf(view),
    fields: [
      { tag: "001", value: view.id },
      { tag: "003", value: OWN_AGENCY },
      { tag: "008", value: fixedData(view) },
      ...data.sort((a, b) => compareText(a.tag, b.tag)),
    ],
  };
}
