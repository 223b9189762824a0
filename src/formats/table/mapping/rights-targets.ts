// Columns about rights, restrictions and acquisition. Where a cell is in doubt, less is shown, not more.
import { isIsoDay } from "../../../model/dates/calendar.ts";
import { readDate } from "../../../model/dates/read.ts";
import { isWebAddress } from "../../../model/elements/declare.ts";
import { acquisitionMethods } from "../../../model/lists/description.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import { searchTokens } from "../../../model/search/fold.ts";
import { answerIn, saysNothingApplies } from "../../access/value.ts";
import { actorRefsIn } from "./content-targets.ts";
import { readDateCell } from "./date-targets.ts";
import { memoizeByText } from "./memoize.ts";
import { appendText, appendValues, type Cell, type MappingTarget, type RowBuilder } from "./row-builder.ts";

const NO_RESTRICTION = new Set(
  (
    "none,no restriction,no restrictions,unrestricted,open,public,n a,keine,frei,offentlich," +
    "aucune,libre,communicable,librement communicable,geen,openbaar,vrij,ninguna,ninguno,publico"
  ).split(","),
);

const statesNoRestriction = (text: string) =>
  answerIn(text) === "no" || saysNothingApplies(text) || NO_RESTRICTION.has(searchTokens(text).join(" "));

const PRIVATE = new RegExp(
  "^(?:(?:is )?private?|prive|privado|confidential|confidentiel|confidencial|vertraulich|vertrouwelijk|internal|intern|" +
    "suppress(?:ed)?|hidden|staff only|do not publish|not for publication|not public|nicht (?:ver)?offentlich(?:en)?|" +
    "non communicable|ne pas publier|niet (?:openbaar|publiceren)|no publicar)$",
);

/** Such a word speaks of the whole record, not only of its images. */
export const statesPrivate = ({ header, text }: Pick<Cell, "header" | "text">) =>
  !statesNoRestriction(text) && [header, text].some((words) => PRIVATE.test(searchTokens(words).join(" ")));

function dayAfter(day: string): string {
  return new Date(Date.parse(day) + 86_400_000).toISOString().slice(0, 10);
}

const isAddress = memoizeByText(isWebAddress);

function readRights({ text }: Cell, { item }: RowBuilder): void {
  const copyright = item.copyright ?? {};
  if (isAddress(text) && !copyright.licence) copyright.licence = text;
  else copyright.statement = appendText(copyright.statement, text);
  item.copyright = copyright;
}

const acquisitionSlots = ["item.acquisitions"];

export const rightsTargets = {
  rights: {
    label: "Rights statement or licence",
    fills: ["item.copyright.statement", "item.copyright.licence"],
    allowsManyColumns: true,
    read: readRights,
  },
  "copyright holder": {
    label: "Copyright holder",
    fills: ["item.copyright.holders"],
    read(cell, row) {
      const holders = actorRefsIn(cell, row).map(({ actor }) => ({ actor, function: "copyright holder" as const }));
      row.item.copyright = { ...row.item.copyright, holders };
    },
  },
  restriction: {
    label: "Restriction (hides the images)",
    fills: ["item.restrictions[]"],
    allowsManyColumns: true,
    read(cell, row) {
      if (statesNoRestriction(cell.text)) return row.keepUnmapped(cell);
      row.item.restrictions = appendValues(row.item.restrictions, { note: cell.text });
      const builder = statesPrivate(cell) ? ", and keeps --approve from the row" : "";
      row.warn(cell, `"${cell.text}" hides the images until someone sets the restriction's effect${builder}`);
    },
  },
  restricted: {
    label: "Restricted (yes hides the record)",
    fills: ["item.restrictions[hide record]"],
    allowsManyColumns: true,
    read(cell, row) {
      if (statesNoRestriction(cell.text)) return row.keepUnmapped(cell);
      const note = `${cell.header}: ${cell.text}`;
      row.item.restrictions = appendValues(row.item.restrictions, { effect: "hide record", note });
    },
  },
  harmless: {
    label: "Harmless: keep as it is, and hold no row back (staff only)",
    fills: [],
    allowsManyColumns: true,
    read: (cell, row) => row.keepUnmapped(cell),
  },
  "embargo until": {
    label: "Embargo (hides the record)",
    fills: ["item.restrictions[hide record]"],
    isDate: true,
    read(cell, row) {
      if (statesNoRestriction(cell.text)) return row.keepUnmapped(cell);
      // The reader of wordings takes a year centuries ahead for a slip; an embargo may mean it.
      const { earliest, latest, problem } = isIsoDay(cell.text)
        ? { earliest: cell.text, latest: cell.text, problem: null }
        : readDate(cell.text, row.dateOptionsFor(cell));
      // "2030" covers all of that year.
      const until =
        earliest && latest && /^[0-8]/.test(latest) ? (earliest === latest ? latest : dayAfter(latest)) : undefined;
      const note = until === cell.text ? undefined : `Embargo until ${cell.text}`;
      row.item.restrictions = appendValues(row.item.restrictions, { effect: "hide record", until, note });
      if (!until) row.warn(cell, `"${cell.text}" ${problem ?? "names no last day"}; the record is hidden with no end`);
    },
  },
  donor: {
    label: "Donor (staff only)",
    fills: acquisitionSlots,
    read(cell, row) {
      const donors = actorRefsIn(cell, row);
      if (donors.some(({ note }) => note)) row.keepUnmapped(cell);
      row.acquisition.sources = donors.map(({ actor }) => ({ actor, function: "donor" }));
    },
  },
  "acquisition code": {
    label: "Acquisition code (staff only)",
    fills: acquisitionSlots,
    read({ text }, { acquisition }) {
      acquisition.code = text;
    },
  },
  "acquisition date": {
    label: "Acquisition date (staff only)",
    fills: acquisitionSlots,
    isDate: true,
    read(cell, row) {
      row.acquisition.date = toDateValue(readDateCell(cell, row));
    },
  },
  "acquisition method": {
    label: "Acquisition method (staff only)",
    fills: acquisitionSlots,
    read({ text }, { acquisition }) {
      acquisition.method = acquisitionMethods.match(text) ?? { other: text };
    },
  },
} satisfies Record<string, MappingTarget>;
