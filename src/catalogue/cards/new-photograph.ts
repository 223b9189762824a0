// A scan that was imported alone has no record of the print or negative. That is made when it is first described.
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { effectiveProfile } from "../../model/profiles/effective-profile.ts";
import { defaultsFor } from "../../model/profiles/form.ts";
import type { Change } from "../../model/records/record.ts";
import { resolveProfile } from "../../standards/profiles.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { loadProfileContext } from "../records/read/profile-context.ts";
import { buildRecord } from "../records/write/edit.ts";

/** Gives, for each of these items, an unsaved photograph with its profile's defaults. */
export async function loadPhotographMaker({ catalogue, user }: StaffContext, items: readonly Change[]) {
  const context = await loadProfileContext(catalogue.store.db, [...items]);
  const defaultsByParent = new Map<string | null, Document<"photograph">>();
  return (item: Change): Change => {
    const document =
      defaultsByParent.get(item.parent) ?? defaultsFor(resolveProfile(effectiveProfile(item, context)), "photograph");
    defaultsByParent.set(item.parent, document);
    // What an editor adds to an approved item is approved with it, as an edit of the item itself would be.
    const approved = item.approved && hasRoleAtLeast(user.role, "editor");
    return buildRecord({ kind: "photograph", parent: item.id, approved, document });
  };
}

/** The item's scans that name no source, as reproductions of its new photograph. */
export const linkScansTo = (photograph: Change, images: readonly StoredRecord[]): Change[] =>
  images.flatMap((image) => {
    if (image.kind !== "digital-file" || image.document.source || image.document.status === "original") return [];
    return [{ ...image, document: { ...image.document, status: "reproduction", source: photograph.id } }];
  });
