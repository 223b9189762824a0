// Presentation API 3 has no paging, so a large collection is given as a collection of its parts.
import type { View } from "../../model/gate/view.ts";
import type { Addresses } from "../addresses.ts";
import { CONTEXT, described, labelFor, plain, thumbnailOf } from "./description.ts";

export const PART_SIZE = 200;

const member = (view: View, addresses: Addresses) => ({
  id: view.kind === "item" ? addresses.manifest(view.id) : addresses.iiifCollection(view.id),
  type: view.kind === "item" ? "Manifest" : "Collection",
  label: labelFor(view),
  thumbnail: thumbnailOf(view, view.picture?.file, addresses),
});

const part = (view: View, page: number, total: number, addresses: Addresses) => ({
  id: `${addresses.iiifCollection(view.id)}?page=${page}`,
  type: "Collection",
  label: plain(`${labelFor(view).none[0]}, ${(page - 1) * PART_SIZE + 1}–${Math.min(total, page * PART_SIZE)}`),
});

const head = (view: View, addresses: Addresses) => ({
  "@context": CONTEXT,
  id: addresses.iiifCollection(view.id),
  type: "Collection",
  ...described(view, addresses),
});

export const collectionOf = (view: View, members: View[], addresses: Addresses) => ({
  ...head(view, addresses),
  items: members.map((each) => member(each, addresses)),
});

export const collectionOfParts = (view: View, total: number, addresses: Addresses) => ({
  ...head(view, addresses),
  items: Array.from({ length: Math.ceil(total / PART_SIZE) }, (_, at) => part(view, at + 1, total, addresses)),
});

export const partOfCollection = (view: View, members: View[], page: number, total: number, addresses: Addresses) => ({
  ...collectionOf(view, members, addresses),
  ...part(view, page, total, addresses),
  partOf: [member(view, addresses)],
});
