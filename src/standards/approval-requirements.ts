// What a profile asks of a record before it may be approved.
import { leavesOf } from "../model/elements/walk.ts";
import { effectiveCopyright } from "../model/gate/rights.ts";
import { elementsOnFullPath, isPathWithin, valuesAt } from "../model/profiles/paths.ts";
import type { Profile, RuleName } from "../model/profiles/profile.ts";
import type { CatalogueRecord } from "../model/records/record.ts";
import { codeOf, isOriginal } from "../model/records/summary.ts";
import type { Warning } from "../model/records/warnings.ts";

export interface ApprovalCandidate {
  record: CatalogueRecord;
  /** The institute first. */
  ancestors: readonly CatalogueRecord[];
  /** An item's physical images. */
  images: readonly CatalogueRecord[];
}

/** Gives the names of what is missing. */
type ApprovalRule = (candidate: ApprovalCandidate, profile: Profile) => (string | false)[];

const itemRule =
  (
    rule: (item: CatalogueRecord<"item">, candidate: ApprovalCandidate, profile: Profile) => (string | false)[],
  ): ApprovalRule =>
  (candidate, profile) =>
    candidate.record.kind === "item" ? rule(candidate.record, candidate, profile) : [];

const photographs = ({ record, images }: ApprovalCandidate) =>
  [record, ...images].flatMap((each) => (each.kind === "photograph" ? [each.document] : []));

const scans = ({ images }: ApprovalCandidate) =>
  images.flatMap((image) => (image.kind === "digital-file" && image.document.stored ? [image.document] : []));

const instituteOf = ({ ancestors }: ApprovalCandidate) => ancestors.find((each) => each.kind === "institute")?.document;

const rules: Record<RuleName, ApprovalRule> = {
  "recto and verso": itemRule((_item, candidate) => {
    const shows = (side: string) => scans(candidate).some((scan) => scan.side === side || scan.side === `case ${side}`);
    return [!shows("recto") && "An image of the recto", !shows("verso") && "An image of the verso"];
  }),
  "creative commons": itemRule(({ document }, candidate) => [
    !(instituteOf(candidate)?.authorisation ?? document.authorisation) && "Creative Commons licence",
  ]),
  "plate numbers": (candidate) => [
    photographs(candidate).some(({ plates }) => plates?.some(({ number }) => !number)) && "Plates: Number",
  ],
  "covering glass": (candidate) =>
    photographs(candidate).flatMap(({ housing: { coveringGlass: glass } = {} }) => [
      glass !== undefined && !glass.present && "Covering glass: Present",
      glass?.size !== undefined && !glass.size.unit && "Covering glass: Unit",
    ]),
  // A wording such as "before 1944" has a reading, whose open end is meant. A lone bound given by hand has none.
  "dates in pairs": ({ record, images }) =>
    [record, ...images]
      .flatMap(({ kind, document }) => leavesOf(kind, document))
      .flatMap((leaf) => (leaf.type === "date" && !leaf.value.edtf ? [leaf.value] : []))
      .map(
        ({ text, earliest, latest }) =>
          !earliest !== !latest && `The ${earliest ? "latest" : "earliest"} date of "${text}"`,
      ),
  "image number": itemRule((item, { images }) => [![item, ...images].some(codeOf) && "A negative or image number"]),
  "digital image": itemRule((_item, candidate) => [scans(candidate).length === 0 && "A digital image"]),
  rights: itemRule((item, candidate, profile) => {
    const lineage = [...candidate.ancestors, item].map(({ document }) => "copyright" in document && document.copyright);
    const rights = effectiveCopyright(
      profile.extends,
      lineage.findLast(Boolean) || undefined,
      item.document,
      instituteOf(candidate),
    );
    return [!(rights?.statement ?? rights?.licence) && "Rights statement"];
  }),
  subject: itemRule(({ document }) => [
    !document.subjects && !document.names?.some((name) => name.function === "depicted") && "A subject",
  ]),
};

function hasValueAt(
  path: string,
  record: CatalogueRecord | undefined,
  { ancestors, record: own, images }: ApprovalCandidate,
) {
  const names = path.split(".").slice(1);
  const [top = ""] = names;
  const lineage = elementsOnFullPath(path)?.[0]?.inherited ? [...ancestors, own, record] : [record];
  const nearest = lineage.findLast((each) => valuesAt(each?.document, [top]).length > 0);
  // An item goes by the code and creators of its physical images.
  const contributingImages = record?.kind === "item" && (top === "code" || top === "creators") ? images : [];
  return [nearest, ...contributingImages].some((each) => valuesAt(each?.document, names).length > 0);
}

/** The records that an obligation on this kind is asked of. An item answers for its original, and must have one. */
function recordsToCheck(kind: string, { record, images }: ApprovalCandidate): (CatalogueRecord | undefined)[] {
  const ofKind = [record, ...images].filter(
    (each) => each.kind === kind && (kind !== "photograph" || isOriginal(each)),
  );
  return record.kind === "item" && kind === "photograph" && ofKind.length === 0 ? [undefined] : ofKind;
}

const labelOf = (path: string, profile: Profile) =>
  profile.labels[path]?.label ??
  elementsOnFullPath(path)
    ?.map(({ label }) => label)
    // "Housing size" needs no "Housing" before it.
    .filter((label, index, all) => !all[index + 1]?.startsWith(`${label} `))
    .join(": ") ??
  path;

/** What the record lacks by a resolved profile. */
export function missingForApproval(profile: Profile, candidate: ApprovalCandidate): Warning[] {
  const elements = profile.required
    .filter((path) =>
      recordsToCheck(path.split(".")[0] ?? "", candidate).some((each) => !hasValueAt(path, each, candidate)),
    )
    .filter((path, _at, all) => !all.some((other) => other !== path && isPathWithin(path, other)))
    .map((path) => labelOf(path, profile));
  const local = profile.local
    .filter(({ required }) => required)
    .filter(({ kind, name }) =>
      recordsToCheck(kind, candidate).some(
        (each) =>
          !(each && "local" in each.document && each.document.local?.some((has) => has.name === name && has.value)),
      ),
    )
    .map(({ name }) => name);
  const byRule = profile.rules.flatMap((name) => rules[name](candidate, profile)).filter((field) => field !== false);
  const message = `is required for approval by the profile "${profile.name}"`;
  return [...new Set([...elements, ...local, ...byRule])].map((field) => ({ field, message }));
}
