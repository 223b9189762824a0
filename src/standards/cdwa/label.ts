// The labels that CDWA asks a system to generate. A part that is not known is left out with its semicolon.
import type { Document } from "../../model/elements/by-kind.ts";
import type { DescribedKind, PhysicalKind } from "../../model/elements/kinds.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { dateOf, isOriginal } from "../../model/records/summary.ts";
import { joinParts, type TextPart, withRemarks } from "../text-parts.ts";

type Carrier = View<PhysicalKind | "collection" | "grouping">;

/** The record that has the image's type and repository: an item's original, or a set of images itself. */
const carrierOf = (view: View<DescribedKind>): Carrier | undefined =>
  view.kind === "item" ? (view.physicalImages.find(isOriginal) ?? view.physicalImages[0]) : view;

/** Without an image type, a photograph's process stands in. */
export function imageTypesOf({ kind, document }: Carrier): TextPart[] {
  if (document.imageTypes) return document.imageTypes;
  if (kind === "photograph") return [document.process ?? document.technique];
  return kind === "digital-file" ? ["digital image"] : [];
}

/** "colour slide" */
function colourAndType(carrier: Carrier | undefined): string {
  const [type] = carrier ? imageTypesOf(carrier) : [];
  return type ? joinParts([carrier?.document.imageColour, type], " ") : "";
}

export function repositoryLabelOf(view: View<DescribedKind>): string | undefined {
  const { name, city, state, country } = view.holder ?? {};
  const isCode = country !== undefined && /^[A-Z]{2}$/.test(country);
  const countryName = isCode ? new Intl.DisplayNames("en", { type: "region" }).of(country) : country;
  return linkedLabelIn(view)(carrierOf(view)?.document.repository) ?? withRemarks(name, city, state, countryName);
}

/** `view.date` falls back on the date of the slide or print. That is the Image Date, which may be far later. */
export const viewDateOf = (view: View<DescribedKind>) => dateOf(view);

/** Title or view; image type; view date; repository with its location; repository number. */
export const imageLabel = (view: View<DescribedKind>): string =>
  view.document.imageLabel ??
  joinParts(
    [
      view.title ?? view.document.view?.description,
      colourAndType(carrierOf(view)),
      viewDateOf(view)?.text,
      repositoryLabelOf(view),
      view.code,
    ],
    "; ",
  );

/** Title; type; makers; date; location; repository number. `view` is the work's own, or that of an image of it. */
export function workLabel(work: Document<"work">, view: View): string {
  const name = linkedLabelIn(view);
  const makers = work.creatorDescription ?? joinParts(work.makers?.map(({ actor }) => name(actor)) ?? []);
  const types = joinParts(work.types?.map(name) ?? []);
  return joinParts([work.title, types, makers, work.date?.text, work.location ?? name(work.place), work.code], "; ");
}
