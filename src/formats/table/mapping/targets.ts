import { contentTargets } from "./content-targets.ts";
import { coordinateTargets } from "./coordinates.ts";
import { dateTargets } from "./date-targets.ts";
import { elementTarget } from "./element-targets.ts";
import { physicalTargets } from "./physical-targets.ts";
import { rightsTargets } from "./rights-targets.ts";
import { roleTargets } from "./role-targets.ts";
import type { Target } from "./row.ts";

/** These columns say where a row goes, not what it holds. `placement.ts` reads them. */
const placing = (label: string, many = false): Target => ({ label, fills: [], many, read: () => undefined });
const kept = (label: string, many = false): Target => ({ label, fills: [], many, read: (cell, row) => row.keep(cell) });

export const namedTargets = {
  ...contentTargets,
  ...coordinateTargets,
  ...dateTargets,
  ...physicalTargets,
  ...rightsTargets,
  ...roleTargets,
  level: placing("Level of description"),
  parent: placing("Code of the parent"),
  collection: kept("Title of the collection"),
  grouping: placing("Title of a grouping", true),
  hierarchy: {
    label: "Whole citation: collection, groupings, item",
    fills: ["photograph.code"],
    read(cell, row) {
      if (row.cellFor("reference code")) row.keep(cell);
      else row.photograph.code = cell.text;
    },
  },
  key: kept("The row's own id, to match it by"),
  "export check": placing("Tells which cells of an exported row were edited"),
  publish: kept("May be published (yes or no)"),
  institute: kept("Holding institute"),
  file: kept("File name of the scan", true),
  keep: kept("Keep as it is (staff only)", true),
  ignore: placing("Leave out", true),
} satisfies Record<string, Target>;

export type TargetName = keyof typeof namedTargets;

const byName = new Map<string, Target>(Object.entries(namedTargets));

export const targetNamed = (name: string): Target | undefined => byName.get(name) ?? elementTarget(name);
