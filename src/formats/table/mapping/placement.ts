// The columns that say which record a row is and where it stands.
import { yesOrNo } from "../../../model/lists/description.ts";
import { valueList } from "../../../model/lists/value-list.ts";
import type { Level } from "../../incoming.ts";
import type { Cell } from "./row.ts";
import { valuesOf } from "./values.ts";

export const levels = valueList<Level>({
  collection: "fonds, Sammlung, Bestand, collectie, archief, colección, fondo",
  grouping:
    "series, subseries, subfonds, file, folder, box, album, group, Serie, Gruppe, Akte, Konvolut, dossier, sous-série, reeks, groep, expediente, subserie",
  item: "single item, Einzelstück, Objekt, pièce, stuk, documento, unidad documental",
  photograph: "physical image",
  "digital-file": "",
});

export const publicationWords = valueList({
  yes: "published, public, approved, online, veröffentlicht, öffentlich, publié, gepubliceerd, openbaar, publicado",
  no: "draft, private, unpublished, not approved, Entwurf, intern, brouillon, concept, borrador",
});

export interface Placement {
  code: string | undefined;
  ownKey: string | undefined;
  parent: string | undefined;
  level: Level | undefined;
  /** What the level column says, where that is no known level. */
  strangeLevel: Cell | undefined;
  collection: string | undefined;
  groupings: string[];
  institute: string | undefined;
  publishable: boolean;
  files: string[];
}

export function placementOf(cells: readonly Cell[], hasPublishColumn: boolean): Placement {
  const all = (to: string) => cells.filter((cell) => cell.to === to);
  const text = (to: string) => cells.find((cell) => cell.to === to)?.text;
  const [levelCell] = all("level");
  const level = levelCell && levels.match(levelCell.text);
  const publish = text("publish") ?? "";
  return {
    code: text("reference code"),
    ownKey: text("key"),
    parent: text("parent"),
    level,
    strangeLevel: level ? undefined : levelCell,
    collection: text("collection"),
    groupings: all("grouping").flatMap((cell) => valuesOf(cell.text, cell.separator ?? "")),
    institute: text("institute"),
    publishable: !hasPublishColumn || (yesOrNo.match(publish) ?? publicationWords.match(publish)) === "yes",
    files: all("file").flatMap((cell) => valuesOf(cell.text, cell.separator)),
  };
}
