// Columns about rights, restrictions and acquisition. Where a cell is in doubt, less is shown, not more.
import { isDay } from "../../../model/dates/bounds.ts";
import { readDate } from "../../../model/dates/read.ts";
import { isWebAddress } from "../../../model/elements/declare.ts";
import { acquisitionMethods } from "../../../model/lists/description.ts";
import { datingOf } from "../../../model/records/dating.ts";
import { tokens } from "../../../model/search/fold.ts";
import { answerIn, saysNothingApplies } from "../../access/value.ts";
import { namesIn } from "./content-targets.ts";
import { readWithWarning } from "./date-targets.ts";
import { remembering } from "./remembering.ts";
import { added, type Cell, joined, type Row, type Target } from "./row.ts";

const NO_RESTRICTION = new Set(
  (
    "none,no restriction,no restrictions,unrestricted,open,public,n a,keine,frei,offentlich," +
    "aucune,libre,communicable,librement communicable,geen,openbaar,vrij,ninguna,ninguno,publico"
  ).split(","),
);

const saysNone = (text: string) =>
  answerIn(text) === "no" || saysNothingApplies(text) || NO_RESTRICTION.has(tokens(text).join(" "));

const PRIVATE = new RegExp(
  "^(?:(?:is )?private?|prive|privado|confidential|confidentiel|confidencial|vertraulich|vertrouwelijk|internal|intern|" +
    "suppress(?:ed)?|hidden|staff only|do not publish|not for publication|not public|nicht (?:ver)?offentlich(?:en)?|" +
    "non communicable|ne pas publier|niet (?:openbaar|publiceren)|no publicar)$",
);

/** Such a word speaks of the whole record, not only of its images. */
export const saysPrivate = ({ header, text }: Pick<Cell, "header" | "text">) =>
  !saysNone(text) && [header, text].some((words) => PRIVATE.test(tokens(words).join(" ")));

function dayAfter(day: string): string {
  return new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);
}

const isAddress = remembering(isWebAddress);

function readRights({ text }: Cell, { item }: Row): void {
  const copyright = item.copyright ?? {};
  if (isAddress(text) && !copyright.licence) copyright.licence = text;
  else copyright.statement = joined(copyright.statement, text);
  item.copyright = copyright;
}

const acquired = ["item.acquisitions"];

export const rightsTargets = {
  rights: {
    label: "Rights statement or licence",
    fills: ["item.copyright.statement", "item.copyright.licence"],
    many: true,
    read: readRights,
  },
  "copyright holder": {
    label: "Copyright holder",
    fills: ["item.copyright.holders"],
    read(cell, row) {
      const holders = namesIn(cell, row).map(({ actor }) => ({ actor, function: "copyright holder" as const }));
      row.item.copyright = { ...row.item.copyright, holders };
    },
  },
  restriction: {
    label: "Restriction (hides the images)",
    fills: ["item.restrictions[]"],
    many: true,
    read(cell, row) {
      if (saysNone(cell.text)) return row.keep(cell);
      row.item.restrictions = added(row.item.restrictions, { note: cell.text });
      const draft = saysPrivate(cell) ? ", and keeps --approve from the row" : "";
      row.warn(cell, `"${cell.text}" hides the images until someone sets the restriction's effect${draft}`);
    },
  },
  restricted: {
    label: "Restricted (yes hides the record)",
    fills: ["item.restrictions[hide record]"],
    many: true,
    read(cell, row) {
      if (saysNone(cell.text)) return row.keep(cell);
      const note = `${cell.header}: ${cell.text}`;
      row.item.restrictions = added(row.item.restrictions, { effect: "hide record", note });
    },
  },
  harmless: {
    label: "Harmless: keep as it is, and hold no row back (staff only)",
    fills: [],
    many: true,
    read: (cell, row) => row.keep(cell),
  },
  "embargo until": {
    label: "Embargo (hides the record)",
    fills: ["item.restrictions[hide record]"],
    dates: true,
    read(cell, row) {
      if (saysNone(cell.text)) return row.keep(cell);
      // The reader of wordings takes a year centuries ahead for a slip; an embargo may mean it.
      const { earliest, latest, problem } = isDay(cell.text)
        ? { earliest: cell.text, latest: cell.text, problem: null }
        : readDate(cell.text, row.datesOf(cell));
      // "2030" covers all of that year.
      const until =
        earliest && latest && /^[0-8]/.test(latest) ? (earliest === latest ? latest : dayAfter(latest)) : undefined;
      const note = until === cell.text ? undefined : `Embargo until ${cell.text}`;
      row.item.restrictions = added(row.item.restrictions, { effect: "hide record", until, note });
      if (!until) row.warn(cell, `"${cell.text}" ${problem ?? "names no last day"}; the record is hidden with no end`);
    },
  },
  donor: {
    label: "Donor (staff only)",
    fills: acquired,
    read(cell, row) {
      const donors = namesIn(cell, row);
      if (donors.some(({ note }) => note)) row.keep(cell);
      row.acquisition.sources = donors.map(({ actor }) => ({ actor, function: "donor" }));
    },
  },
  "acquisition code": {
    label: "Acquisition code (staff only)",
    fills: acquired,
    read({ text }, { acquisition }) {
      acquisition.code = text;
    },
  },
  "acquisition date": {
    label: "Acquisition date (staff only)",
    fills: acquired,
    dates: true,
    read(cell, row) {
      row.acquisition.date = datingOf(readWithWarning(cell, row));
    },
  },
  "acquisition method": {
    label: "Acquisition method (staff only)",
    fills: acquired,
    read({ text }, { acquisition }) {
      acquisition.method = acquisitionMethods.match(text) ?? { other: text };
    },
  },
} satisfies Record<string, Target>;
