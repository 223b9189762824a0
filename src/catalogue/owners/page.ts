// An owner's own page. Changes to it wait for review, as those to a record do.
import type { FieldTexts, OwnerPage } from "../../api/owners.ts";
import type { Difference } from "../../api/review.ts";
import { isSameJson } from "../../model/records/validate.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { withSiteSettings } from "../overview/site-settings.ts";
import { withDocument } from "../records/write/edit.ts";
import { type Institute, requireOwnInstitute } from "./service.ts";
import {
  changedFields,
  notifyEditors,
  proposedTextsOf,
  reviewStateOf,
  withSubmission,
  writeAsOwner,
} from "./submission.ts";

const labels: Record<keyof OwnerPage, string> = {
  name: "Name",
  description: "Description",
  city: "City",
  email: "E-mail",
  website: "Website",
  showsDetails: "Collector's details are public",
};

function storedPageOf({ document }: Institute): OwnerPage {
  const { name = "", description = "", email = "", website = "", showsDetails = false } = document;
  return { name, description, city: document.visitingAddress?.city ?? "", email, website, showsDetails };
}

const textsOf = (page: OwnerPage): FieldTexts => ({ ...page, showsDetails: page.showsDetails ? "yes" : "no" });

function proposedPageOf(institute: Institute): OwnerPage {
  const stored = storedPageOf(institute);
  const { showsDetails, ...texts } = proposedTextsOf(institute);
  return { ...stored, ...texts, showsDetails: showsDetails ? showsDetails === "yes" : stored.showsDetails };
}

export const ownPageOf = (institute: Institute) => ({
  id: institute.id,
  ...reviewStateOf(institute),
  isPrivate: institute.document.privateCollector === true,
  values: proposedPageOf(institute),
});

export const withProposedPage = (institute: Institute): Institute =>
  withSubmission(
    { ...institute, document: withSiteSettings(institute.document, proposedPageOf(institute)) },
    undefined,
  );

export function pageDifferencesOf(institute: Institute): Difference[] {
  const stored = textsOf(storedPageOf(institute));
  const proposed = proposedTextsOf(institute);
  return Object.entries(labels).flatMap(([name, label]) => {
    const after = proposed[name];
    return after === undefined ? [] : [{ label, before: stored[name] ?? "", after }];
  });
}

export async function submitOwnPage(staff: StaffContext, page: OwnerPage): Promise<void> {
  const { institute: stored } = await requireOwnInstitute(staff.catalogue.store.db, staff.user);
  // Refuses now what could not be published later, such as a malformed web address.
  withSiteSettings(stored.document, page);
  // Nobody's privacy should wait for an editor.
  const institute = page.showsDetails ? stored : withDocument(stored, { ...stored.document, showsDetails: undefined });
  const fields = changedFields(textsOf(page), textsOf(storedPageOf(institute)));
  const needsReview = fields.length > 0;
  const changed = withSubmission(institute, needsReview ? { state: "submitted", fields } : undefined);
  if (isSameJson(changed, stored)) return;
  await writeAsOwner(staff, "Changed their page", [changed], async (db) => needsReview && notifyEditors(db, staff));
}
