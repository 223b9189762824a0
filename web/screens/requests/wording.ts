import type { RequestSummary } from "../../../src/api/requests.ts";
import { longSides } from "../../../src/model/picture-sizes.ts";
import type { CopySize, RequestUse } from "../../../src/model/requests.ts";
import { formatDay } from "../../design/format.ts";
import { t } from "../../language/words.ts";

export const labelsOfUses: Record<RequestUse, string> = {
  private: t("Private use"),
  research: t("Research or teaching"),
  publication: t("A book or article"),
  online: t("A website, film or broadcast"),
  exhibition: t("An exhibition"),
  commercial: t("Advertising or a product"),
};

export const sizeLabels: Record<CopySize, string> = {
  medium: t("For a screen, up to {medium, number} pixels", { medium: longSides.medium }),
  large: t("For print, up to {large, number} pixels", { large: longSides.large }),
  full: t("Full size"),
};

export const dayOf = (time: string) => formatDay(time.slice(0, 10));

export const visitorName = ({ visitor }: RequestSummary) => visitor?.name ?? t("A visitor (details erased)");

export const askedFor = ({ kind, asked }: RequestSummary) =>
  kind === "copy"
    ? t("A copy of {count, plural, one {# picture} other {# pictures}}", { count: asked })
    : t("Permission for {count, plural, one {# picture} other {# pictures}}", { count: asked });

export function outcomeOf({ asked, granted }: RequestSummary): string {
  if (granted === 0) return t("Declined");
  return granted === asked ? t("Granted") : t("{granted} of {asked} granted", { granted, asked });
}
