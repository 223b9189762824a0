// A scan that was imported alone has no record of the print or negative. That is made when it is first described.
import { hasRoleAtLeast } from "../../model/accounts/roles.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { effectiveProfile } from "../../model/profiles/effective-profile.ts";
import { defaultsFor } from "../../model/profiles/form.ts";
import type { Change } from "../../model/records/record.ts";
import { resolveProfile } from "../../standards/profiles.ts";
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

/** An unsaved photograph for each of the items among `records` that has none among `images`. */
export async function missingPhotographs(staff: StaffContext, records: readonly Change[], images: readonly Change[]) {
  const described = new Set(images.filter(({ kind }) => kind === "photograph").map(({ parent }) => parent));
  const items = records.filter(({ id, kind }) => kind === "item" && !described.has(id));
  return items.length > 0 ? items.map(await loadPhotographMaker(staff, items)) : [];
}

/** The scans that name no source, as reproductions of their item's new photograph among `changes`. */
export function linkScansTo(changes: readonly Change[], images: readonly Change[]): Change[] {
  const made = changes.filter(({ kind, revision }) => kind === "photograph" && revision === 0);
  const sourceByItem = new Map(made.map(({ id, parent }) => [parent, id]));
  return images.flatMap((image) => {
    const source = sourceByItem.get(image.parent);
    if (!source || image.kind !== "digital-file") return [];
    if (image.document.source || image.document.status === "original") return [];
    return [{ ...image, document: { ...image.document, status: "reproduction", source } }];
  });
}
