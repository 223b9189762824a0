// Columns about the picture: titles, names, places and subjects.
import { readName } from "../../../model/names/read.ts";
import { DONOR, GIFT } from "../../../model/names/words.ts";
import { mention } from "../../incoming.ts";
import { coordinatesOf } from "./coordinates.ts";
import { remembering } from "./remembering.ts";
import { added, type Cell, joined, type Row, type Target } from "./row.ts";
import { valuesOf } from "./values.ts";

const nameIn = remembering((text) => {
  const { name, type, lifeDates, note, role, unknown } = readName(text);
  const isDonor = GIFT.test(text) || (note !== undefined && (role ?? "related") === "related" && DONOR.test(note));
  return unknown
    ? null
    : { actor: mention({ kind: "actor", document: { name, type, lifeDates } }), note, role, isDonor };
});

/** The names in a cell, as links. A word for "unknown" makes no actor, and the cell is kept. */
export function namesIn(cell: Cell, row: Row) {
  const found = valuesOf(cell.text, cell.separator).map(nameIn);
  if (found.includes(null)) row.keep(cell);
  return found.filter((name) => name !== null);
}

/** A donor listed among makers or sitters, and as nothing else, is kept from the public with the cell. */
function publicNamesIn(cell: Cell, row: Row) {
  const found = namesIn(cell, row);
  const shown = found.filter(({ isDonor }) => !isDonor);
  if (shown.length < found.length) row.keep(cell);
  return shown;
}

const conceptOf = (type: "subject" | "place" | "classification") =>
  remembering((label) => mention({ kind: "concept", document: { label, type } }));
const concepts = {
  subject: conceptOf("subject"),
  place: conceptOf("place"),
  classification: conceptOf("classification"),
};

const conceptsIn = ({ text, separator }: Cell, type: keyof typeof concepts) =>
  valuesOf(text, separator).map(concepts[type]);

/** A row's coordinates are its place's only where it names just one. */
function placesIn(cell: Cell, row: Row): string[] {
  const coordinates = row.cellsFor("place").length === 1 ? coordinatesOf(row) : undefined;
  const [label, another] = coordinates ? valuesOf(cell.text, cell.separator) : [];
  if (!label || another) return conceptsIn(cell, "place");
  return [mention({ kind: "concept", document: { label, type: "place", coordinates } })];
}

const names = (label: string, role: "depicted" | "related"): Target => ({
  label,
  fills: [`item.names[${role}]`],
  many: true,
  read(cell, row) {
    row.item.names = added(
      row.item.names,
      ...publicNamesIn(cell, row).map(({ actor, note }) => ({ actor, function: role, note })),
    );
  },
});

const prose = (label: string, name: "description" | "comments"): Target => ({
  label,
  fills: [`item.${name}`],
  many: true,
  read({ text }, { item }) {
    item[name] = joined(item[name], text);
  },
});

const terms = (label: string, name: "subjects" | "classification", type: "subject" | "classification"): Target => ({
  label,
  fills: [`item.${name}`],
  many: true,
  read(cell, { item }) {
    item[name] = [...new Set(added(item[name], ...conceptsIn(cell, type)))];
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
    many: true,
    read({ text, separator = "|" }, { item }) {
      item.otherTitles = added(item.otherTitles, ...valuesOf(text, separator).map((title) => ({ title })));
    },
  },
  description: prose("Description", "description"),
  comments: prose("Comments (staff only)", "comments"),
  creator: {
    label: "Creator",
    fills: ["photograph.creators", "item.names[related]"],
    many: true,
    read(cell, row) {
      for (const { actor, note, role } of publicNamesIn(cell, row)) {
        // Museums list the architect of what is shown beside the photographer.
        if (role === "related") row.item.names = added(row.item.names, { actor, function: role, note });
        else
          row.photograph.creators = added(row.photograph.creators, { actor, function: role ?? "photographer", note });
      }
    },
  },
  depicted: names("People shown", "depicted"),
  name: names("Related names", "related"),
  subject: terms("Subject", "subjects", "subject"),
  classification: terms("Classification", "classification", "classification"),
  place: {
    label: "Place",
    fills: ["item.places"],
    many: true,
    read(cell, row) {
      const { item } = row;
      const fresh = placesIn(cell, row).filter((place) => !item.places?.some((known) => known.place === place));
      item.places = added(item.places, ...fresh.map((place) => ({ place })));
    },
  },
  language: {
    label: "Language",
    fills: ["item.languages"],
    read({ text, separator }, { item }) {
      item.languages = valuesOf(text, separator);
    },
  },
  references: {
    label: "References",
    fills: ["item.references"],
    many: true,
    read({ text, separator = "|" }, { item }) {
      item.references = added(item.references, ...valuesOf(text, separator));
    },
  },
} satisfies Record<string, Target>;
