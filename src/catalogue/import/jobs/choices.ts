import type { ColumnRule, ImportChoices } from "../../../api/imports.ts";
import { type Mapping, toMappingRule } from "../../../formats/table/mapping/mapping.ts";
import type { ImportOptions } from "../options.ts";

/** The wizard's choices as the import's options. */
export const optionsOfChoices = ({ file: _file, columns = {}, ...options }: ImportChoices): ImportOptions => ({
  ...options,
  columnChoices: columns,
});

export const rulesOf = ({ columns }: Mapping): Record<string, ColumnRule> =>
  Object.fromEntries(Object.entries(columns).map(([header, entry]) => [header, toMappingRule(entry)]));
