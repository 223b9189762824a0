// What a profile asks of a record before it may be approved.

import { leavesOf } from "../model/elements/walk.ts";
import { effectiveCopyright } from "../model/gate/rights.ts";
import { remotePicturesAmong } from "../model/pictures/remote.ts";
import { elementsOnFullPath, isPathWithin, valuesAt } from "../model/profiles/paths.ts";
import type { Profile, RuleName } from "../model/profiles/profile.ts";
import type { CatalogueRecord } from "../model/records/record.ts";
import { codeOf, isOriginal } from "../model/records/summary.ts";
import type { Warning } from "../model/records/warnings.ts";
import { type Problem, problem } from "../problems/problem.ts";

export interface ApprovalCandidate {
  record: CatalogueRecord;
  /** The institute first. */
  ancestors: readonly CatalogueRecord[];
  /** An item's physical images. */
  images: readonly CatalogueRecord[];
}

/** The label of an element, or the translatable name of anything else that a profile can require. */
export type Requirement = string | Problem;

/** Gives each requirement that is not met, and false for one that is. */
type ApprovalRule = (candidate: ApprovalCandidate, profile: Profile) => (Problem | false)[];

const itemRule =
  (
    rule: (item: CatalogueRecord<"item">, candidate: ApprovalCandidate, profile: Profile) => (Problem | false)[],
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
    return [
      !shows("recto") && problem("requirement-recto-image"),
      !shows("verso") && problem("requirement-verso-image"),
    ];
  }),
  "creative commons": itemRule(({ document }, candidate) => [
    !(instituteOf(candidate)?.authorisation ?? document.authorisation) && problem("requirement-creative-commons"),
  ]),
  "plate numbers": (candidate) => [
    photographs(candidate).some(({ plates }) => plates?.some(({ number }) => !number)) &&
      problem("requirement-plate-number"),
  ],
  "covering glass": (candidate) =>
    photographs(candidate).flatMap(({ housing: { coveringGlass: glass } = {} }) => [
      glass !== undefined && !glass.present && problem("requirement-covering-glass"),
      glass?.size !== undefined && !glass.size.unit && problem("requirement-covering-glass-unit"),
    ]),
  // A date with EDTF, such as "before 1944", is open-ended on purpose. Only bounds typed by hand must come in pairs.
  "dates in pairs": ({ record, images }) =>
    [record, ...images]
      .flatMap(({ kind, document }) => leavesOf(kind, document))
      .flatMap((leaf) => (leaf.type === "date" && !leaf.value.edtf ? [leaf.value] : []))
      .map(({ text, earliest, latest }) => {
        if (earliest && !latest) return problem("requirement-latest-date", { date: text });
        if (latest && !earliest) return problem("requirement-earliest-date", { date: text });
        return false;
      }),
  "image number": itemRule((item, { images }) => [
    ![item, ...images].some(codeOf) && problem("requirement-image-number"),
  ]),
  "digital image": itemRule((_item, candidate) => [
    scans(candidate).length + remotePicturesAmong(candidate.images).length === 0 &&
      problem("requirement-digital-image"),
  ]),
  rights: itemRule((item, candidate, profile) => {
    const lineage = [...candidate.ancestors, item].map(({ document }) => "copyright" in document && document.copyright);
    const rights = effectiveCopyright(
      profile.extends,
      lineage.findLast(Boolean) || undefined,
      item.document,
      instituteOf(candidate),
    );
    return [!(rights?.statement ?? rights?.licence) && problem("requirement-rights-statement")];
  }),
  subject: itemRule(({ document }) => [
    !document.subjects &&
      !document.names?.some((name) => name.function === "depicted") &&
      problem("requirement-subject"),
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
  // For an item, the code or creators of one of its physical images are enough.
  const contributingImages = record?.kind === "item" && (top === "code" || top === "creators") ? images : [];
  return [nearest, ...contributingImages].some((each) => valuesAt(each?.document, names).length > 0);
}

/** The records that must meet a requirement on `kind`. Undefined stands for an item's missing original photograph. */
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

const hasLocalField = (record: CatalogueRecord | undefined, name: string) =>
  record && "local" in record.document && record.document.local?.some((field) => field.name === name && field.value);

const nameOf = (requirement: Requirement) => (typeof requirement === "string" ? requirement : requirement.message);

export function unmetRequirements(profile: Profile, candidate: ApprovalCandidate): Requirement[] {
  const elements = profile.required
    .filter((path) =>
      recordsToCheck(path.split(".")[0] ?? "", candidate).some((each) => !hasValueAt(path, each, candidate)),
    )
    .filter((path, _at, all) => !all.some((other) => other !== path && isPathWithin(path, other)))
    .map((path) => labelOf(path, profile));
  const local = profile.local
    .filter(({ required }) => required)
    .filter(({ kind, name }) => recordsToCheck(kind, candidate).some((record) => !hasLocalField(record, name)))
    .map(({ name }) => name);
  const byRule = profile.rules.flatMap((name) => rules[name](candidate, profile)).filter((field) => field !== false);
  // A rule and a required element can ask for the same thing, which is then listed once.
  const byName = new Map([...elements, ...local, ...byRule].map((requirement) => [nameOf(requirement), requirement]));
  return [...byName.values()];
}

/** What the record lacks under a resolved profile, as warnings on fields. */
export const missingForApproval = (profile: Profile, candidate: ApprovalCandidate): Warning[] =>
  unmetRequirements(profile, candidate).map((requirement) => ({
    field: nameOf(requirement),
    ...problem("required-by-profile", { profile: profile.name }),
  }));

/** The same as `missingForApproval`, as problems that each name their requirement. */
export const approvalProblems = (profile: Profile, candidate: ApprovalCandidate): Problem[] =>
  unmetRequirements(profile, candidate).map((requirement) =>
    problem("unmet-requirement", { requirement, profile: profile.name }),
  );
