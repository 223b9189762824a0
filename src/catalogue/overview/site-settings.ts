// How the public site presents the institute. The settings are elements of the institute's own record.
import type { SiteSettings } from "../../api/site.ts";
import { arkPrefixFormat } from "../../model/addresses/ark.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { updateRecord } from "../records/write/edit.ts";

export function withSiteSettings(document: Document<"institute">, settings: SiteSettings): Document<"institute"> {
  const { site, visitingAddress: address } = document;
  const { siteName = site?.name, siteIntroduction = site?.introduction, colour = site?.colour, ...rest } = settings;
  const { street = address?.street, city = address?.city, arkPrefix = document.arkPrefix, ...elements } = rest;
  return validateDocument("institute", {
    ...document,
    ...elements,
    // People type the bare number that they were given.
    arkPrefix: arkPrefix && (arkPrefixFormat.match(arkPrefix) ?? arkPrefix),
    site: { ...site, name: siteName, introduction: siteIntroduction, colour },
    visitingAddress: { ...address, street, city },
  });
}

export async function saveSiteSettings(staff: StaffContext, settings: SiteSettings) {
  const [{ id, revision, document }] = await requireReadable(staff, [staff.user.institute]);
  const changed = withSiteSettings(validateDocument("institute", document), settings);
  const { batch } = await updateRecord(writingAs(staff), { id, revision, document: changed });
  return { batch, count: batch ? 1 : 0 };
}
