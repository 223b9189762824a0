import type { Messages } from "../message.ts";

/** Erasing for good: its refusals, and what it says beforehand will go and stay. */
export const erasureMessages = {
  "record-erased": "The record {id} has been erased for good.",
  "erasure-not-in-bin": "“{label}” is not in the bin. Only what is in the bin can be erased.",
  "erasure-wrong-kind": "“{label}” is an institute or a form, which cannot be erased.",
  "erasure-lifts-restriction":
    "“{label}” takes a restriction from “{source}”, and would lose it. Give it a restriction of its own and remove the link, or erase both.",
  "erasure-of-foreign-record": "“{label}” was added by another institute. Only they can erase it.",
  "erasure-needs-reason": {
    commandLine: "Give the reason with --reason, in at most {limit, number} characters.",
    workbench: "Give the reason, in at most {limit, number} characters.",
  },
  "erasure-one-selection": "Name either records or the undone imports.",
  "erasure-nothing": "No undone import has left anything to clear.",
  "erasure-busy": "An import or another erasure is running. Try again when it has ended.",
  "erasure-upload-waiting": "One of these scans is being uploaded. Try again when that has ended.",
  "erasure-database-in-use": "A backup or another long task is still reading the database.",
  "erasure-needs-room": "There was no room to write the database anew.",
  "erasure-unfinished": {
    commandLine:
      "The records are erased, but their last traces are still on the disk: {cause} Finish with: fototeca erasures --finish",
    workbench:
      "The records are erased, but their last traces are still on the disk: {cause} The server tries again each hour.",
  },
  "undo-parent-erased": "the record that it stood under has been erased",
  "row-record-erased": "its record was erased for good; not imported again",
  "scan-erased": "{file} was erased for good; not attached again",
  "another-institutes-record": "a record of another institute",

  "erasure-takes-links":
    "The links to it in {count, plural, one {# other record} other {# other records}} and their history, with any caption or note on such a link.",
  "erasure-takes-suggestions": "{count, plural, one {# visitor’s suggestion} other {# visitors’ suggestions}}.",
  "erasure-takes-requests": "Its place in {count, plural, one {# request for copies} other {# requests for copies}}.",
  "erasure-takes-import":
    "The files and the report of the import “{name}”, which the workbench still keeps. Its other records stay.",
  "erasure-takes-site": "The ZIP of the site as plain files, which can be made again.",
  "erasure-takes-copy": "{file}, the copy of the whole database from before an upgrade.",

  "erasure-keeps-note": "A note of who erased which ids, when and why.",
  "erasure-keeps-deletion": "The ids of what was once public, so that OAI-PMH goes on reporting them as deleted.",
  "erasure-keeps-original": "The original {file}, because “{label}” has it too, or had it in an earlier version.",
  "erasure-keeps-more-originals":
    "{count, plural, one {# more original} other {# more originals}} that other records need.",
  "erasure-keeps-merged": "What was copied into “{label}” when they were merged.",
  "erasure-keeps-names": "The names that it links to, each a record of its own: {names}.",
  "erasure-keeps-texts": "The name wherever it was typed into a title, a description or a note. Search for it.",
  "erasure-keeps-imports":
    "The files of {count, plural, one {# other import} other {# other imports}} in the workbench, which may have the same rows.",
  "erasure-keeps-backups":
    "Backups made earlier, until they are deleted. Make a new backup, and then delete the older ones.",
  "erasure-keeps-exports":
    "Exports, static sites and downloads made earlier, what others have harvested, and your own source files.",
  "erasure-keeps-postgres":
    "Its bytes in PostgreSQL’s own files, log, replicas and dumps. Ask the database’s administrator for VACUUM FULL.",
  "erasure-keeps-bucket": "Earlier versions of its files, if the bucket keeps versions or is replicated.",
} as const satisfies Messages;
