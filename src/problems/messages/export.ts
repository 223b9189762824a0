import type { Messages } from "../message.ts";

/** Exports and downloads. */
export const exportMessages = {
  "export-format-unknown": 'There is no format "{format}". There are: {formats}.',
  "export-path-is-folder": "{path} is a folder; this format is written as one file.",
  "export-needs-folder":
    "{format} has one file for each {unit, select, collection {collection} actor {actor} other {record}}, so it needs a folder.",
  "export-collections-need-folder":
    "{format} has one file for each collection, and there are {count}, so it needs a folder.",
  "path-is-catalogue-file": "{path} is among the catalogue's own files, and was not written. Name another place.",
  "export-holds-foreign-notes":
    'The staff version would hold another institute\'s notes on "{label}". Export the public one.',
  "export-holds-foreign-record":
    "The staff version would hold another institute's notes on a linked record. Export the public one.",
  "export-selection-empty": "There is nothing to export.",
  "export-selection-not-public": "None of these records is public.",
  "export-none-ready-for-europeana": "Europeana would take none of these. The Europeana tab under Import says why.",
  "tier-state-language": "State the language of the description on its collection.",
  "tier-add-description": "Add a description.",
  "tier-add-subject": "Add a subject.",
  "tier-add-place": "Add a place.",
  "tier-add-date": "Give it a date with a first and a last year, or a single year.",
  "tier-add-creator": "Name its photographer.",
  "tier-add-coordinates": "Give its place coordinates.",
  "tier-choose-process": "Choose its process from the list.",
  "tier-label-terms": "Give one of its subjects and one of its places a label with a language.",
  "tier-untagged-properties": "Too many of its properties are in no known language: {properties}.",
  "tier-larger-scan": "Add a scan of at least {megapixels, number} megapixels.",
  "tier-raise-public-size":
    "Raise the institute's largest public size, so that the picture has at least {megapixels, number} megapixels.",
  "tier-larger-and-reusable":
    "It needs both a public picture of at least {megapixels, number} megapixels and a statement that permits reuse.",
  "tier-allow-reuse":
    "If the rights allow it, choose a statement that permits reuse, such as a Creative Commons licence.",
  "tier-allow-free-reuse": "If the rights allow it, choose CC BY, CC BY-SA, CC0 or the Public Domain Mark.",
  "tier-picture-elsewhere": "Its picture is on another server, where Europeana will measure it.",
  "export-expired": "This export is no longer ready. Ask for it again.",
  "download-no-pictures": "None of these records has a scan.",
  "download-none-public": "The public may download none of these pictures.",
  "download-too-many": "These are {count, number} pictures, and one ZIP holds at most {limit, number}. Select fewer.",
  "print-too-many": "At most {limit, number} items can be printed at once. Select fewer.",
  "all-elements-need-table": "Only CSV and XLSX can be asked for every element.",
} as const satisfies Messages;
