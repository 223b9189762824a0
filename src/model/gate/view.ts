// What readers get: a record together with what it inherits, points to and holds.
import type { Document } from "../elements/by-kind.ts";
import type { DateValue, Standard } from "../elements/declare.ts";
import { type DescribedKind, isDescribedKind, type Kind, type PhysicalKind } from "../elements/kinds.ts";
import type { ShownRegion } from "../pictures/regions.ts";
import type { Reference, TypedDocument } from "../records/summary.ts";
import type { Access, Obstacle } from "./obstacles.ts";

export type { Reference };

export type LinkedRecord = Reference & TypedDocument;

/** A digital file that can be shown. */
export interface Picture {
  /** The id of the digital file's record. */
  file: string;
  /** Changes with its adjustments and when the scan is replaced. Absent for a first scan, shown as it is. */
  version?: string;
  /** It is cropped, and staff offer the whole object too. */
  offersWhole?: true;
  /** In pixels, as adjusted. */
  width: number;
  height: number;
  /** Its average colour, "#rrggbb". */
  colour: string;
  /** An advisory holds for it: show it only to a visitor who has acknowledged that. */
  sensitive?: true;
  /** What it shows, for people who cannot see it. */
  altText?: string;
  /** Its boxes, in fractions of the picture as it is shown. Absent if it has none. */
  regions?: ShownRegion[];
}

export type Creator = NonNullable<Document<"item">["creators"]>[number];

export type InheritedValues = Pick<
  Document<"collection">,
  | "creators"
  | "copyright"
  | "restrictions"
  | "permanentLocation"
  | "acquisitions"
  | "advisory"
  | "descriptionLanguage"
  | "descriptionScript"
>;

export interface ViewContext {
  id: string;
  /** Its own, or for an item without one its first physical image's. */
  code: string | null;
  title: string | null;
  date: DateValue | null;
  /** Its own, with an item's originals'; or else the inherited ones. */
  creators: Creator[];
  /** Its own, or else the inherited one; with the licence or statement that its standard lets the institute set. */
  copyright: InheritedValues["copyright"] | null;
  /** The institute first, the parent last. */
  ancestors: Reference[];
  /** The name of its collection's profile. */
  profile: string;
  /** The built-in profile that this is or extends. */
  standard: Standard;
  /** The standard whose mapping to Dublin Core is used for it. */
  crosswalk: Standard;
  /** The facts about its institute that labels and statements are made from. */
  holder:
    | (Pick<
        Document<"institute">,
        "name" | "country" | "statements" | "arkPrefix" | "aggregator" | "publicPixels" | "service"
      > & {
        city?: string;
        state?: string;
      })
    | null;
  /** When the record was made, as an ISO time. */
  created: string;
  /** When it or one of its physical images was last saved. */
  modified: string;
  /** The cultural sensitivity advisory that holds for it, its own or inherited. */
  advisory: { text: string | null } | null;
  /** Values of the nearest ancestor that has them, for elements that the record leaves empty. */
  inherited: InheritedValues;
  inheritedFrom: Partial<Record<keyof InheritedValues, Reference>>;
  /** Every record that the document, the inherited values and the physical images point to, by id. */
  linked: Record<string, LinkedRecord>;
  /** An item's; empty for other kinds. */
  physicalImages: View<PhysicalKind>[];
  /** A digital file's own, or an item's first. */
  picture: Picture | null;
  /** What the public gets of it today. */
  access: Access;
  /** Only where asked for: the public records directly in a collection or grouping. */
  parts?: { id: string; name?: string }[];
  /** Only where asked for: CDWA's label of each related image, by its id. */
  imageLabels?: Record<string, string>;
}

export type View<K extends Kind = Kind> = TypedDocument<K> & ViewContext;

declare const passedTheGate: unique symbol;

/** A view that holds only what the public may see. Only `publicView` makes one. */
export type PublicView<K extends Kind = Kind> = View<K> & { readonly [passedTheGate]: true };

export type StaffView<K extends Kind = Kind> = View<K> & {
  revision: number;
  approved: boolean;
  /** Why it, its images or its download are not public. */
  obstacles: Obstacle[];
  /** What keeps only some of an item's physical images back, such as a scan that is still a draft. Absent if nothing does. */
  imageObstacles?: Obstacle[];
};

/** The name of a linked record, for `subjects.map(linkedLabelIn(view))`. */
export const linkedLabelIn = (view: View) => (id: string | undefined) => (id ? view.linked[id]?.label : undefined);

export const isDescribedView = (view: View): view is View<DescribedKind> => isDescribedKind(view.kind);

/** A related image by its whole label where the view has that, and else by its name. */
export const relatedImageLabelIn = (view: View) => (id: string | undefined) =>
  view.imageLabels?.[id ?? ""] ?? linkedLabelIn(view)(id);

/** The institute whose staff answer for a record: its own, or the one with which its owner has registered. */
export const answeringInstituteOf = (view: View | undefined) => view?.holder?.service ?? view?.ancestors[0]?.id;
