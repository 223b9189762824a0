import type { OutcomeEmbeddedText } from "../../src/api/imports.ts";
import { t } from "../language/words.ts";

export const embeddedFieldLabels: Record<OutcomeEmbeddedText["field"], string> = {
  rights: t("Rights"),
  creators: t("Creator"),
  title: t("Title"),
  caption: t("Description"),
  keywords: t("Subject"),
  people: t("Person shown"),
  places: t("Place"),
};
