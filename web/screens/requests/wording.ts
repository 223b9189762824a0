import type { RequestSummary } from "../../../src/api/requests.ts";
import { longSides } from "../../../src/model/picture-sizes.ts";
import type { CopySize, RequestUse } from "../../../src/model/requests.ts";
import { formatDay, formatNumber, pluralise } from "../../design/format.ts";

export const labelsOfUses: Record<RequestUse, string> = {
  private: "Private use",
  research: "Research or teaching",
  publication: "A book or article",
  online: "A website, film or broadcast",
  exhibition: "An exhibition",
  commercial: "Advertising or a product",
};

export const sizeLabels: Record<CopySize, string> = {
  medium: `For a screen, up to ${formatNumber(longSides.medium)} pixels`,
  large: `For print, up to ${formatNumber(longSides.large)} pixels`,
  full: "Full size",
};

export const dayOf = (time: string) => formatDay(time.slice(0, 10));

export const visitorName = ({ visitor }: RequestSummary) => visitor?.name ?? "A visitor (details erased)";

export const askedFor = ({ kind, asked }: RequestSummary) =>
  `${kind === "copy" ? "A copy of" : "Permission for"} ${pluralise(asked, "picture")}`;

export function outcomeOf({ asked, granted }: RequestSummary): string {
  if (granted === 0) return "Declined";
  return granted === asked ? "Granted" : `${granted} of ${asked} granted`;
}
