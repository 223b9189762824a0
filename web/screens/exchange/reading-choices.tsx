// Choices that are offered with the columns, and again beside the problems that they mend.
import { importChoicesSchema } from "../../../src/api/imports.ts";
import { Select } from "../../design/inputs.tsx";
import { selectOptions } from "../../design/select-options.tsx";
import { t } from "../../language/words.ts";
import type { ImportChoicesProps } from "./choices-props.ts";

export const unitLabels = { mm: t("Millimetres"), cm: t("Centimetres"), in: t("Inches"), m: t("Metres") };

export const toUnit = (text: string) => importChoicesSchema.shape.unit.safeParse(text).data;

export const UnitChoice = ({ choices, change }: ImportChoicesProps) => (
  <Select
    label={t("The measures are in")}
    value={choices.unit ?? ""}
    onChange={({ target }) => change({ unit: toUnit(target.value) })}
  >
    {selectOptions(unitLabels, t("Choose a unit"))}
  </Select>
);

export const DateOrderChoice = ({ choices, change }: ImportChoicesProps) => (
  <Select
    label={t("Order of dates")}
    value={choices.dateOrder ?? ""}
    onChange={({ target }) => change({ dateOrder: importChoicesSchema.shape.dateOrder.safeParse(target.value).data })}
  >
    {selectOptions({ dmy: t("Day first: 3/4 is 3 April"), mdy: t("Month first: 3/4 is 4 March") })}
  </Select>
);

export const CenturyChoice = ({ choices, change }: ImportChoicesProps) => (
  <Select
    label={t("Two-digit years")}
    value={choices.century ?? ""}
    onChange={({ target }) => change({ century: Number(target.value) || undefined })}
  >
    {selectOptions({ 1800: "1800 to 1899", 1900: "1900 to 1999", 2000: "2000 to 2099" })}
  </Select>
);
