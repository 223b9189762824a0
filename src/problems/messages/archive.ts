import type { Messages } from "../message.ts";

/** Archiving, restoring and verifying. */
export const archiveMessages = {
  "archive-path-not-a-folder": "{folder} is not a folder.",
  "archive-folder-not-empty": "{folder} is not empty, and is not a Fototeca archive. Name a new folder.",
  "archive-of-another-catalogue": "{folder} is the archive of another catalogue. Name a new folder.",
  "archive-ahead-of-catalogue":
    "{folder} holds changes that this catalogue lacks, as if the catalogue were an older copy. Restore from it, or name a new folder.",
  "archive-unwritable": "{folder} cannot be written, and is not up to date: {systemError}",
  "archive-original-changed":
    "The original of {name} has changed in the catalogue, and is not archived. Run: fototeca verify",
  "archive-original-unreadable":
    "The original of {name} {cause} in the catalogue, and is not archived. Run: fototeca verify",
  "archive-stray-file": "{path} is not part of the archive. The bag is not valid until you take it out.",

  "archive-folder-missing": "There is no folder {folder}.",
  "archive-bag-info-missing":
    "{folder} is not a Fototeca archive: its bag-info.txt is missing, or is another program's.",
  "archive-damaged":
    "Nothing was restored, because the archive in {folder} is damaged:\n  {faults}{unlisted, plural, =0 {} other {\n  and # more}}",
  "archive-fault-lines": "{first}\n  {rest}",
  "bag-file-changed": "{path} has changed",
  "bag-file-missing": "{path} is missing",
  "bag-file-unreadable": "{path} {cause}",
  "bag-file-changed-while-read": "{path} changed while it was read",
  "bag-record-missing": "record {id} is missing, though others point to it",
  "bag-record-inconsistent": "record {id} {fault}",
  "bag-mapping-name-invalid": 'The archive has a mapping named "{name}", which is not the name of a JSON file.',

  "restore-catalogue-not-empty":
    "{catalogue} holds records already. Restore into a new catalogue, named with --catalogue.",
  "restore-already-running": "{catalogue} is being restored already.",
  "restore-original-missing": "The original of {name} was not in the archive. See: fototeca verify",
  "restore-original-failed": "The original of {name} {cause}. See: fototeca verify",

  "verify-database-damaged": "{finding}",
  "verify-record-inconsistent": "Record {id} {fault}",
  "verify-record-columns-stale": "Record {id} differs from its last revision in its restriction or origin",
  "verify-record-checksum-malformed": 'Record {id} is not valid: "{sha256}" is not a SHA-256',
  "verify-record-invalid": "Record {id} is not valid: {cause}",
  "verify-file-changed": "{role, select, original {The original} other {A derivative}} of {name} has changed",
  "verify-file-missing": "{role, select, original {The original} other {A derivative}} of {name} is missing",
  "verify-file-unreadable": "{role, select, original {The original} other {A derivative}} of {name} {cause}",
  "verify-derivative-without-checksum": "A derivative of {name} has no checksum on record",
  "verify-derivative-in-cold-storage": "A derivative of {name} is in cold storage",
  "verify-repair-failed": "{fault}, and cannot be made again: {cause}",
  "verify-original-in-cold-storage": "the original is in cold storage",
} as const satisfies Messages;
