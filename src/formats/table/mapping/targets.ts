import { distinctCellValues } from "../../common/cell-values.ts";
import { isAddress } from "../../common/headings.ts";
import { contentTargets } from "./content-targets.ts";
import { contextTargets } from "./context-targets.ts";
import { coordinateTargets } from "./coordinates.ts";
import { dateTargets } from "./date-targets.ts";
import { elementTarget } from "./element-targets.ts";
import { physicalTargets } from "./physical-targets.ts";
import { rightsTargets } from "./rights-targets.ts";
import { roleTargets } from "./role-targets.ts";
import { type MappingTarget, unmappedTarget } from "./row-builder.ts";

/** These columns say where a row goes, not what it holds. `placement.ts` reads them. */
const placementTarget = (label: string, { allowsManyColumns = false } = {}): MappingTarget => ({
  label,
  fills: [],
  allowsManyColumns,
  read: () => undefined,
});

export const namedTargets = {
  ...contentTargets,
  ...contextTargets,
  ...coordinateTargets,
  ...dateTargets,
  ...physicalTargets,
  ...rightsTargets,
  ...roleTargets,
  level: placementTarget("Level of description"),
  parent: placementTarget("Code of the parent"),
  collection: unmappedTarget("Title of the collection"),
  grouping: {
    ...placementTarget("Title of a grouping", { allowsManyColumns: true }),
    read(cell, row) {
      if (distinctCellValues(cell.text, cell.separator ?? "").some(isAddress)) row.keepUnmapped(cell);
    },
  },
  hierarchy: {
    label: "Whole citation: collection, folders, item",
    fills: ["photograph.code"],
    read(cell, row) {
      if (row.cellFor("reference code")) row.keepUnmapped(cell);
      else row.photograph.code = cell.text;
    },
  },
  key: unmappedTarget("The row's own id, to match it by"),
  "export check": placementTarget("Tells which cells of an exported row were edited"),
  publish: unmappedTarget("May be published (yes or no)"),
  institute: unmappedTarget("Holding institute"),
  file: unmappedTarget("File name of the scan", { allowsManyColumns: true }),
  "image address": unmappedTarget("Web address of the picture", { allowsManyColumns: true }),
  keep: unmappedTarget("Keep as it is (staff only)", { allowsManyColumns: true }),
  ignore: placementTarget("Leave out", { allowsManyColumns: true }),
} satisfies Record<string, MappingTarget>;

export type TargetName = keyof typeof namedTargets;

const byName = new Map<string, MappingTarget>(Object.entries(namedTargets));

export const targetNamed = (name: string): MappingTarget | undefined => byName.get(name) ?? elementTarget(name);
