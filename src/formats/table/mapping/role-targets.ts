// Daguerreobase has one column for an actor, and another that says what they are to the picture.

import { creatorFunctions, nameFunctions } from "../../../model/lists/description.ts";
import { DONOR_ROLE, roleIn } from "../../../model/names/words.ts";
import { problem } from "../../../problems/problem.ts";
import { appendValues } from "../../common/append.ts";
import { splitCell } from "../../common/cell-values.ts";
import { relatorTerm } from "../../common/relators.ts";
import { contentTargets } from "./content-targets.ts";
import { actorRefsIn, publicActorRefsIn } from "./name-cells.ts";
import { rightsTargets } from "./rights-targets.ts";
import { type Cell, type MappingTarget, type RowBuilder, unmappedTarget } from "./row-builder.ts";

const PLATE_MAKER = "photograph.plates.platemarks.manufacturer";

function addHolder(cell: Cell, row: RowBuilder): void {
  const earlier = row.item.copyright?.holders;
  rightsTargets["copyright holder"].read(cell, row);
  row.item.copyright = {
    ...row.item.copyright,
    holders: appendValues(earlier, ...(row.item.copyright?.holders ?? [])),
  };
}

function addPlateMaker(cell: Cell, row: RowBuilder): void {
  const makers = actorRefsIn(cell, row).map(({ actor }) => ({ at: [0], value: actor }));
  row.byPath.set(PLATE_MAKER, appendValues(row.byPath.get(PLATE_MAKER), ...makers));
}

const READERS_BY_ROLE: [role: RegExp, read: MappingTarget["read"]][] = [
  [/^(creator|photographer|daguerreotypist)$/i, contentTargets.creator.read],
  [/^depicted/i, contentTargets.depicted.read],
  [/^copyright holder$/i, addHolder],
  [/^platemark/i, addPlateMaker],
  [/^$/, contentTargets.name.read],
];

/** A role in any of the languages of the lists, or as a relator code. An owner is often the donor, and is not shown. */
function readerForRole(written: string): MappingTarget["read"] | undefined {
  const role = relatorTerm(written);
  const known = READERS_BY_ROLE.find(([pattern]) => pattern.test(role))?.[1];
  if (known || DONOR_ROLE.test(role) || /owner|besitz|collector|sammler/i.test(role)) return known;
  if (nameFunctions.match(role) === "depicted") return contentTargets.depicted.read;
  const kind = creatorFunctions.match(role) ?? roleIn(role);
  if (!kind || kind === "collector") return undefined;
  return (cell, row) => {
    for (const { actor, note } of publicActorRefsIn(cell, row)) {
      if (kind === "related")
        row.item.names = appendValues(row.item.names, { actor, function: kind, note: note ?? role });
      else row.photograph.creators = appendValues(row.photograph.creators, { actor, function: kind, note });
    }
  };
}

export const roleTargets = {
  "name by role": {
    label: "Name, with its role in another column",
    fills: ["photograph.creators", "item.names", "item.copyright.holders", "photograph.plates"],
    read(cell, row) {
      const roleCell = row.cellFor("role of the name");
      const roles = splitCell(roleCell?.text ?? "", roleCell?.separator);
      for (const [index, text] of splitCell(cell.text, cell.separator).entries()) {
        // A single role holds for all the names.
        const role = roles[roles.length === 1 ? 0 : index] ?? "";
        const read = readerForRole(role);
        const named = text === cell.text ? cell : { ...cell, text };
        read?.(named, row);
        if (!read || row.unmappedCells.has(named)) row.keepUnmapped(cell);
        if (!read) row.warn(cell, problem("name-with-unknown-role", { text, role }));
      }
    },
  },
  "role of the name": unmappedTarget("Role of that name"),
} satisfies Record<string, MappingTarget>;
