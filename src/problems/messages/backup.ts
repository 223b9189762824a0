import type { Messages } from "../message.ts";

/** Backups, restoring and the demo, as the workbench offers them. */
export const backupMessages = {
  "backup-not-yours": "Backups hold every institute’s records, so the administrators of {institute} see to them.",
  "folder-not-absolute": "Give the whole path of the folder, such as {example}.",
  "folder-not-found": "There is no folder {path} on the computer that runs Fototeca.",
  "folder-not-readable": "Fototeca is not allowed to open {path}.",
  "backup-place-in-catalogue":
    "{path} is inside the catalogue’s own folder, so a backup there would be lost with it. Choose another disk.",
  "backup-place-in-program":
    "{path} is inside Fototeca’s program folder, which is partly served and is replaced by an update. Choose another.",
  "backup-place-served": "{path} is part of a website, where anyone might read a backup. Choose another folder.",
  "backup-place-in-backup": "{path} is inside a backup. Choose a folder above it.",
  "backup-place-missing": "Choose a place for the backups first.",
  "backup-place-unreachable":
    "The backup folder {folder} cannot be reached. Plug its disk in, or choose the place again.",
  "backup-disk-full":
    "The disk of {folder} is full, so no new backup was made. Free some space, keep fewer backups, or choose a larger disk.",
  "backup-unwritable": "Fototeca cannot write in {folder} ({errorCode}). Check the disk and its permissions.",
  "backup-lacks-originals":
    "The backup lacks {count, plural, one {# scan that is} other {# scans that are}} damaged or missing in the catalogue. All else is in it. Run the fixity check.",
  "backup-running": "A backup or a check is running already.",
  "backup-stopped": "It was stopped before it was done.",
  "fixity-faults": "The check found {count, plural, one {# fault} other {# faults}}.",

  "restore-not-empty":
    "This catalogue is in use, and a restore never overwrites anything. Restore in a new installation.",
  "restore-not-a-backup": "{path} is not a finished Fototeca backup.",
  "restore-backup-empty": "The backup in {path} holds no records.",
  "restore-backup-damaged":
    "Nothing was restored, because this backup has {count, plural, one {# damaged or missing file} other {# damaged or missing files}}. Try an earlier one. The first: {first}",
  "restore-disk-full": "Nothing was restored, because this computer’s disk is full.",
  "restore-running": "A backup is being restored already.",
  "restore-interrupted": "The restore was cut off, and left no records. Start it again.",

  "demo-being-made": "The demo is being made. Try again in a moment.",
} as const satisfies Messages;
