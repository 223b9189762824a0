import type { Messages } from "../message.ts";

/** Matching and writing imported rows, and the jobs that do it. */
export const importMessages = {
  // Reading the files.
  "import-path-unreadable": "{path} {cause}.",
  "xml-format-not-read":
    "{file} is XML with the root element <{root}>, which is not read. The XML formats are {formats}.",
  "xml-namespace-not-read":
    "{file} is XML with the root element <{root}> ({namespace}), which is not read. The XML formats are {formats}.",
  "unknown-marc-encoding": {
    commandLine: '--encoding "{encoding}" is not known. Examples are marc-8 and windows-1252',
    workbench: 'The encoding "{encoding}" is not known. Examples are marc-8 and windows-1252',
  },
  "mapping-file-not-json": "{path} is not JSON: {detail}",
  "mapping-over-imported-file": "{path} is being imported, so the mapping is not written over it. Name another file.",
  "corrected-mappings-differ": "These tables have different corrected mappings. Import them one at a time.",
  "unknown-embedded-field": '"{rule}" names no text in a scan. Give all, one of {fields}, or FIELD=VALUE.',
  "scan-folder-empty": "The folder {folder} holds no files.",
  "scan-folder-unreadable": "The folder {folder} holds no files; {causes}.",
  "file-not-an-image": "{file} is not an image; not imported",
  "scan-not-imported": "{file} {cause}; not imported",
  "source-has-no-records": "holds no records",
  "record-identifier-repeated": "an earlier record has the same identifier; both are imported",
  "values-kept-unmapped": {
    commandLine: "kept staff-only, as other imported data: {columns}",
    workbench:
      "Some fields have no place in the catalogue's forms. They are kept with each record, under “Other imported data”, and only staff see them.",
  },
  "unmapped-column-count": "{column} ({count})",
  "restrictions-in-words":
    "restrictions in words hide the images of {count} of its records, and of all below them, until someone sets their effect",
  "records-without-identifier":
    "{count} of its records have no identifier; if you edit one and import it again, it makes a second record",

  // Mapping a table's rows.
  "row-not-imported": "{cause}; not imported",
  "rows-without-code":
    "{count} of its rows have no reference code; if you edit one and import it again, it makes a second record",
  "no-header-known": {
    commandLine: "none of its headers is known, so every column is kept staff-only; give a mapping",
    workbench: "none of its headers is known, so every column is kept staff-only; say under “Columns” what each holds",
  },
  "column-without-unit": {
    commandLine: "has measures with no unit, and none is guessed; give --unit (mm, cm, in or m)",
    workbench: "has measures with no unit, and none is guessed; choose the unit",
  },
  "mapped-column-absent": "is in the mapping but not in the file",
  "column-not-in-mapping": "is not in the mapping; kept as it is, staff-only",
  "damaged-row-stays-draft": {
    commandLine: "{cause}; --approve leaves it a draft",
    workbench: "{cause}; it stays a draft even if you approve the import",
  },
  "row-level-unknown": '"{text}" is no known level; imported as {level}',
  "row-code-repeated": 'the code "{code}" is also that of row {row}; each has a record of its own',
  "row-key-repeated": "its key is also that of row {row}; each has a record of its own",
  "linked-record-invalid": "its {kind}: {cause}",
  "container-name-invalid": {
    commandLine: "its collection or grouping: {cause}",
    workbench: "its collection or folder: {cause}",
  },
  "source-container-invalid": "{source}, its {kind}: {cause}",

  // Matching rows, names and codes to records.
  "import-institute-unclear": {
    commandLine: "The catalogue holds several institutes. Say with --institute whose material this is.",
    workbench: "The catalogue holds several institutes, and it is not clear whose material this is.",
  },
  "row-of-other-institute":
    "its record belongs to another institute of this catalogue; not imported. Import the file for that institute to change the record, or empty its record id to make a copy",
  "row-record-id-repeated": "row {row} has the same record id; empty it to make a new record",
  "row-record-merged": '"{label}" was merged into another item; left as it is',
  "row-record-in-bin": '"{label}" is in the bin; left there',
  "exported-record-in-bin": "its record is in the bin",
  "files-matched-elsewhere": 'files that are in the collection "{collection}" are matched to its records',
  "rows-matched-elsewhere": 'rows whose codes are in the collection "{collection}" are matched to its records',
  "codes-also-elsewhere":
    'some of its codes are also in the collection "{collection}"; to update those records, name that collection',
  "row-needs-item-as-parent": {
    commandLine: "a physical image needs the code of its item as its parent",
    workbench: "an original or scan needs the code of its item as its parent",
  },
  "row-parent-wrong-level": 'its parent "{parent}" is of the level {parentLevel}, which cannot hold the level {level}',
  "row-parent-not-imported": 'its parent "{parent}" was not imported',
  "row-parent-in-bin": 'its parent "{parent}" is in the bin',
  "row-parent-created": {
    commandLine: `no row or record has its parent's code "{parent}"; a grouping is made for it`,
    workbench: `no row or record has its parent's code "{parent}"; a folder is made for it`,
  },
  "row-under-itself": "it would come to stand under itself",
  "imported-term-ambiguous":
    '"{label}" fits several terms, and none is guessed; it is a term of its own until you merge it with the right one',
  "imported-name-ambiguous":
    '"{name}" fits several names, and none is guessed; it is a name of its own until you merge it with the right one',
  "imported-name-ambiguous-dates":
    '"{name}" fits several names ({dates}), and none is guessed; it is a name of its own until you merge it with the right one',
  "imported-name-has-other-dates":
    '"{name}, {dates}" is a name of its own, since the known "{name}" has other dates ({knownDates}); check the records that gave that name without dates',
  "imported-name-taken-as-merged":
    '"{name}" fits several names; it is taken for the one that it was merged with ({dates})',
  "link-code-ambiguous": 'several records have the code "{code}", so it names no one of them',
  "link-code-is-own": `"{code}" is the record's own code`,
  "link-code-unknown":
    'no {wanted, select, item {record} grouping {collection or grouping} other {physical image}} has the code "{code}"',

  // Planning the changes.
  "catalogue-edit-kept": {
    commandLine: "was edited in the catalogue and differs in the file; the edit is kept (--overwrite takes the file's)",
    workbench:
      "was edited in the catalogue and differs in the file; the edit is kept (“Let the file win” takes the file's)",
  },
  "table-edit-not-applied": "holds more than the table showed, and the edit could not be fitted in; not changed",
  "edited-link-invalid": "{column}: {cause}",
  "cell-quoted": '"{value}"',
  "cell-empty": "an empty cell",
  "held-back-by-file": "the file holds it back",
  "held-back-by-cell": "{cell} holds it back",
  "held-record-withdrawn": "{cause}; the record is withdrawn",
  "held-record-stays-approved": {
    commandLine: "{cause}, but it was approved in the catalogue and stays so (--overwrite withdraws it)",
    workbench: "{cause}, but it was approved in the catalogue and stays so (“Let the file win” withdraws it)",
  },
  "rows-stay-drafts": "{rows, plural, one {1 row stays a draft} other {{rows} rows stay drafts}}",
  "column-may-restrict-access": {
    commandLine:
      'may speak of access, so {outcome} ({cell} in row {row}). If it says nothing about access, map it to "harmless" with --mapping and import again. Otherwise correct the cells, or approve those records yourself',
    workbench:
      "may speak of access, so {outcome} ({cell} in row {row}). If it says nothing about access, mark it as harmless. Otherwise correct the cells, or approve those records yourself",
  },
  "field-may-restrict-access": {
    commandLine:
      'may speak of access, so {outcome} ({cell} in row {row}). If it says nothing about access, map it to "harmless" with --mapping and import again. Otherwise read those records, and approve the ones that may be public',
    workbench:
      "may speak of access, so {outcome} ({cell} in row {row}). Read those records, and approve the ones that may be public",
  },
  "rows-with-nothing-public": "{outcome}, with no public value and no picture; map the columns and import again",
  "import-stays-draft": "stays a draft: {missing}",
  "import-container-stays-draft": 'the {kind} "{label}" stays a draft: {missing}',
  "scan-not-attached": "{file} {cause}; not attached",
  "scan-needs-own-row": "{file} needs a row of its own; not attached",
  "scan-differs-from-stored": "{file} is not the scan that this digital file has; not attached",
  "scan-repeated-in-row": "{file} is an exact duplicate of {other}; attached once",
  "scan-repeated-in-import": "{file} is an exact duplicate of {other}; stored once",
  "scan-stored-already": '{file} is an exact duplicate of {code} of the item "{item}"; stored once',
  "uncoded-scan-stored-already": '{file} is an exact duplicate of a scan of the item "{item}"; stored once',
  "scan-matches-no-row": "matches no row; not attached",
  "scan-columns-without-scan": 'has no scan for its "digital-file." columns to describe; import it again with one',
  "embedded-text-too-long": "{file} holds more than {limit, number} characters for this; left in the scan",

  // Writing.
  "link-refused": "{cause} Not linked.",
  "link-not-made": "{cause}; not linked",
  "link-not-made-record-hidden": "{cause}; not linked, and hidden until it is",
  "life-dates-not-added": '"{name}" was not given the dates {dates}: {cause}',
  "institute-columns-refused": "the institute's columns are not taken: {cause}",
  "institute-columns-of-other": `the institute's columns are not taken: they are about "{named}", and the rows went to "{institute}"`,
  "import-collection-not-approved": 'the collection "{title}" is not approved, so its records are not public yet',
  "import-language-unknown": '"{language}" is not a language. Give a code or a name, such as de, deu or German.',
  "import-collection-keeps-language": {
    commandLine: 'the collection "{title}" states another language, and keeps it; --overwrite changes it',
    workbench: 'the collection "{title}" keeps its language; to change it, edit its “Language of the description”',
  },
  "import-collection-keeps-profile": {
    commandLine: 'the collection "{title}" keeps its profile "{profile}"; --profile is for a new collection',
    workbench: 'the collection "{title}" keeps its form "{profile}"; “Cataloguing form” is for a new collection',
  },

  // Imports in the workbench.
  "no-such-import": "There is no such import. Uploads are removed after {days} days unused.",
  "import-running": "This import is at work. Wait until it has finished.",
  "import-done": "This import is done. Undo it, or begin another.",
  "import-nothing-to-undo": "This import has written nothing that could be undone.",
  "import-not-checked": "Check the import first: it runs only as its dry run has shown.",
  "import-choice-needs-editor": "Only an editor can approve an import, or let the file win over edits.",
  "import-thesaurus-needs-editor": "Only an editor can load a thesaurus.",
  "import-file-name-invalid": "{name} cannot be the name of a file within the upload. Rename it.",
  "import-file-nested-too-deeply": "{name} was not added: its folders are nested too deeply.",
  "import-file-clashes-with-folder": "{name} was not added: a file and a folder would have the same name.",
  "import-too-many-files": "{name} was not added: an import takes {limit} files at most.",
  "import-file-disk-full": "{name} was not added: the server's disk is full.",
  "import-file-connection-lost": "{name} was not added: the connection broke.",
  "import-file-not-uploaded": "{name} is not among the files of this import.",
  "import-file-name-taken": "{name} has the name of another file. Rename it.",
  "import-preview-timed-out":
    "{name} was not read within {minutes} minutes. Split it, or import it from the command line.",
  "import-preview-crashed": "{name} could not be read. The server's log says why.",
  "import-row-preview-stopped": "The preview stopped before it had this row. The import does not depend on it.",
  "job-server-stopped": "The server stopped before this was finished.",
  "job-crashed": "It broke off. The server's log says why.",
} as const satisfies Messages;
