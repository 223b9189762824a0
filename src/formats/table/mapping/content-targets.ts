// Columns about the picture: titles, names, places and subjects.
import { readName } from "../../../model/names/read.ts";
import { DONOR_ROLE, GIFT_CREDIT } from "../../../model/names/words.ts";
import { appendText, appendValues } from "../../common/append.ts";
import { distinctCellValues } from "../../common/cell-values.ts";
import { memoizeByText } from "../../common/memoize.ts";
import { encodeAuthorityRef } from "../../import-source.ts";
import { coordinatesOf } from "./coordinates.ts";
import type { Cell, MappingTarget, RowBuilder } from "./row-builder.ts";

const parseNameCached = memoizeByText((text) => {
  const { name, type, lifeDates, note, role, unknown } = readName(text);
  const hasMakerRole = role !== undefined && role !== "related";
  const isDonor = GIFT_CREDIT.test(text) || (!hasMakerRole && DONOR_ROLE.test(note ?? ""));
  return unknown
    ? null
    : { actor: encodeAuthorityRef({ kind: "actor", document: { name, type, lifeDates } }), note, role, isDonor };
});

/** The names in a cell, as links. A word for "unknown" makes no actor, and the cell is kept. */
export function actorRefsIn(cell: Cell, row: RowBuilder) {
  const found = distinctCellValues(cell.text, cell.separator).map(parseNameCached);
  if (found.includes(null)) row.keepUnmapped(cell);
  return found.filter((name) => name !== null);
}

/** Leaves out those who are named only as donors, which is not public. Their cell is kept staff-only. */
function publicActorRefsIn(cell: Cell, row: RowBuilder) {
  const found = actorRefsIn(cell, row);
  const shown = found.filter(({ isDonor }) => !isDonor);
  if (shown.length < found.length) row.keepUnmapped(cell);
  return shown;
}

const conceptRefMaker = (type: "subject" | "place" | "classification") =>
  memoizeByText((label) => encodeAuthorityRef({ kind: "concept", document: { label, type } }));
const concepts = {
  subject: conceptRefMaker("subject"),
  place: conceptRefMaker("place"),
  classification: conceptRefMaker("classification"),
};

const conceptsIn = ({ text, separator }: Cell, type: keyof typeof concepts) =>
  distinctCellValues(text, separator).map(concepts[type]);

/** A row's coordinates are its place's only where it names just one. */
function placesIn(cell: Cell, row: RowBuilder): string[] {
  const coordinates = row.cellsFor("place").length === 1 ? coordinatesOf(row) : undefined;
  const [label, another] = coordinates ? distinctCellValues(cell.text, cell.separator) : [];
  if (!label || another) return conceptsIn(cell, "place");
  return [encodeAuthorityRef({ kind: "concept", document: { label, type: "place", coordinates } })];
}

const namesTarget = (label: string, role: "depicted" | "related"): MappingTarget => ({
  label,
  fills: [`item.names[${role}]`],
  allowsManyColumns: true,
  read(cell, row) {
    row.item.names = appendValues(
      row.item.names,
      ...publicActorRefsIn(cell, row).map(({ actor, note }) => ({ actor, function: role, note })),
    );
  },
});

const proseTarget = (label: string, name: "description" | "comments"): MappingTarget => ({
  label,
  fills: [`item.${name}`],
  allowsManyColumns: true,
  read({ text }, { item }) {
    item[name] = appendText(item[name], text);
  },
});

const termsTarget = (
  label: string,
  name: "subjects" | "classification",
  type: "subject" | "classification",
): MappingTarget => ({
  label,
  fills: [`item.${name}`],
  allowsManyColumns: true,
  read(cell, { item }) {
    item[name] = [...new Set(appendValues(item[name], ...conceptsIn(cell, type)))];
  },
});

export const contentTargets = {
  title: {
    label: "Title",
    fills: ["item.title"],
    read({ text }, { item }) {
      item.title = text;
    },
  },
  "other title": {
    label: "Other title",
    fills: ["item.otherTitles"],
    allowsManyColumns: true,
    read({ text, separator = "|" }, { item }) {
      item.otherTitles = appendValues(
        item.otherTitles,
        ...distinctCellValues(text, separator).map((title) => ({ title })),
      );
    },
  },
  description: proseTarget("Description", "description"),
  comments: proseTarget("Comments (staff only)", "comments"),
  creator: {
    label: "Creator",
    fills: ["photograph.creators", "item.names[related]"],
    allowsManyColumns: true,
    read(cell, row) {
      for (const { actor, note, role } of publicActorRefsIn(cell, row)) {
        // Museums list the architect of what is shown beside the photographer.
        if (role === "related") row.item.names = appendValues(row.item.names, { actor, function: role, note });
        else
          row.photograph.creators = appendValues(row.photograph.creators, {
            actor,
            function: role ?? "photographer",
            note,
          });
      }
    },
  },
  depicted: namesTarget("People shown", "depicted"),
  name: namesTarget("Related names", "related"),
  subject: termsTarget("Subject", "subjects", "subject"),
  classification: termsTarget("Classification", "classification", "classification"),
  place: {
    label: "Place",
    fills: ["item.places"],
    allowsManyColumns: true,
    read(cell, row) {
      const { item } = row;
      const newPlaces = placesIn(cell, row).filter((place) => !item.places?.some((known) => known.place === place));
      item.places = appendValues(item.places, ...newPlaces.map((place) => ({ place })));
    },
  },
  language: {
    label: "Language",
    fills: ["item.languages"],
    read({ text, separator }, { item }) {
      item.languages = distinctCellValues(text, separator);
    },
  },
  references: {
    label: "References",
    fills: ["item.references"],
    allowsManyColumns: true,
    read({ text, separator = "|" }, { item }) {
      item.references = appendValues(item.references, ...distinctCellValues(text, separator));
    },
  },
} satisfies Record<string, MappingTarget>;
