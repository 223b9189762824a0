// What a catalogue holds beside its records, as lists of rows.
import { element } from "../xml/element.ts";
import { childElements } from "../xml/read-node.ts";
import { xmlDocument } from "../xml/write.ts";
import { parseText, readArchiveFile, schemaAttributesFor, textElement, unexpectedElementError } from "./text.ts";

export const archiveLists = {
  batches: {
    help: "Each save, import, bulk edit, merge and undo.",
    columns: ["id", "kind", "label", "author", "started_at", "finished_at", "undoes"],
  },
  withdrawals: {
    help: "Records, by number, that have been public, with their OAI-PMH sets. Times are in seconds since 1970.",
    columns: ["record", "sets", "at", "change"],
  },
  dismissals: {
    help: "Pairs of items that a person has found to be different pictures.",
    columns: ["one", "other", "author", "at"],
  },
  users: {
    help: "The staff, without their passwords.",
    columns: ["id", "login", "name", "role", "institute", "disabled"],
  },
  batch_users: { help: "Which user wrote a batch.", columns: ["batch", "user_id"] },
  suggestions: {
    help: "What visitors have suggested, without their e-mail addresses.",
    columns: [
      "id",
      "record",
      "institute",
      "field",
      "value",
      "note",
      "credit",
      "email",
      "at",
      "settled_at",
      "batch",
      "language",
      "region",
    ],
  },
  user_emails: { help: "The staff's e-mail addresses.", columns: ["user_id", "email"] },
  requests: {
    help: "Requests for a copy or for permission, without the visitors' details and words.",
    columns: [
      "id",
      "institute",
      "at",
      "kind",
      "use",
      "size",
      "answered_at",
      "answered_by",
      "granted_size",
      "used_in",
      "fee",
      "expires_at",
      "revoked_at",
    ],
  },
  request_items: {
    help: "The pictures of each request, and what was granted of them.",
    columns: ["request", "position", "record", "granted", "files"],
  },
  meta: { help: "Settings, and how far each harvest has come.", columns: ["name", "value"] },
  mappings: { help: "The saved column mappings of tables.", columns: ["name", "content"] },
} as const;

export type ArchiveListName = keyof typeof archiveLists;
export type ArchiveRow = Record<string, string | number | null>;

const isListName = (name: string): name is ArchiveListName => Object.hasOwn(archiveLists, name);
export const archiveListNames = Object.keys(archiveLists).filter(isListName);

export const LISTS_FOLDER = "data/lists/";

export const listPath = (list: ArchiveListName, page: number) =>
  `${LISTS_FOLDER}${list}-${String(page).padStart(4, "0")}.xml`;

export function listXml(list: ArchiveListName, rows: readonly ArchiveRow[]): string {
  const cells = (row: ArchiveRow) =>
    archiveLists[list].columns.map((column) => row[column] !== null && textElement(column, String(row[column])));
  const children = rows.map((row) => element("row", {}, cells(row)));
  return xmlDocument(element(list, schemaAttributesFor(listPath(list, 1)), children), { indent: true });
}

export const readList = (name: string, xml: string) =>
  readArchiveFile(name, xml, (root, parts) => {
    const list = root.name;
    if (!isListName(list)) throw unexpectedElementError(root);
    const rows = parts.map((part) => {
      const row: ArchiveRow = Object.fromEntries(archiveLists[list].columns.map((column) => [column, null]));
      for (const cell of childElements(part)) {
        if (row[cell.name] !== null) throw unexpectedElementError(cell);
        row[cell.name] = parseText(cell);
      }
      return row;
    });
    return { list, rows };
  });
