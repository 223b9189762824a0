// What Europeana would refuse a record for. The schema checks none of this.
import type { View } from "../../model/gate/view.ts";
import { type DescribedView, instituteNameOf } from "../common/view-values.ts";
import type { SiteUrls } from "../site-urls.ts";
import { isBlankText } from "../xml/optional.ts";
import { europeanaRights, rightsUrlFromStatement } from "./rights.ts";

export interface EdmProblem {
  /** The EDM property that is missing or wrong, or "access". */
  field: string;
  message: string;
}

type EdmCheck = (view: DescribedView) => EdmProblem | false;

export const MISSING_BASE_URL_PROBLEM: EdmProblem = {
  field: "edm:isShownAt",
  message: "Europeana needs each record's web address (edm:isShownAt), so give the site's address with --base-url.",
};

const checkPublic: EdmCheck = ({ access }) =>
  !access.record && { field: "access", message: "It is not public: approve it, or lift what hides it." };

const checkTitleOrDescription: EdmCheck = ({ document }) =>
  [document.title, document.description, ...(document.otherTitles ?? []).map(({ title }) => title)].every(
    isBlankText,
  ) && {
    field: "dc:title",
    message: "It needs a title or a description.",
  };

const checkProvider: EdmCheck = (view) =>
  isBlankText(instituteNameOf(view)) && { field: "edm:dataProvider", message: "Its institute needs a name." };

const checkPicture: EdmCheck = ({ picture, access, physicalImages }) => {
  const hasScan = picture || physicalImages.some(({ kind }) => kind === "digital-file");
  if (hasScan && !access.record) return false;
  return !(picture && access.images) && { field: "edm:isShownBy", message: "It needs a scan that the public may see." };
};

function contradiction(rights: string, { present, statement = "" }: NonNullable<View["copyright"]>) {
  const licenceInStatement = rightsUrlFromStatement(statement);
  if (licenceInStatement && licenceInStatement !== rights) return `the rights statement names ${licenceInStatement}`;
  if (/\/(mark|NoC-\w+)\//.test(rights) && (present || /©|all rights reserved/i.test(statement)))
    return "the record claims a copyright";
  return present === false && rights.includes("/InC") ? "the record says that it is not in copyright" : undefined;
}

function rightsProblem(copyright: View["copyright"]): string | undefined {
  const rights = europeanaRights(copyright);
  const conflict = rights && copyright && contradiction(rights, copyright);
  if (rights) return conflict ? `Its licence is ${rights}, but ${conflict}.` : undefined;
  if (copyright?.licence) return `Europeana does not accept the licence ${copyright.licence}.`;
  const remedy = "enter a Creative Commons or RightsStatements.org address as the licence";
  // Copyright is inherited whole, so a licence on the collection does not reach an item that states any of its own.
  if (copyright)
    return `Its copyright names no one licence with its version: ${remedy}, where that copyright is stated.`;
  return `It has no licence: ${remedy}, here or on its collection.`;
}

const checkRights: EdmCheck = ({ copyright }) => {
  const message = rightsProblem(copyright);
  return message !== undefined && { field: "edm:rights", message };
};

/** `dc:type` and `edm:type` need no check: every item has both. */
const checks = [checkPublic, checkTitleOrDescription, checkProvider, checkPicture, checkRights];

/** Empty if the record can be given as EDM. `mayGo` is its collection's "May go to Europeana". */
export function edmProblems(
  view: DescribedView,
  urls: SiteUrls | undefined,
  isAllowedByCollection = true,
): EdmProblem[] {
  if (view.kind !== "item") return [{ field: "edm:type", message: "Only items go to Europeana." }];
  return [
    ...(isAllowedByCollection ? [] : [{ field: "access", message: "Its collection may not go to Europeana." }]),
    ...checks.flatMap((check) => check(view) || []),
    ...(urls ? [] : [MISSING_BASE_URL_PROBLEM]),
  ];
}
