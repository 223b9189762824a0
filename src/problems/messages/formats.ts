import type { Messages } from "../message.ts";

/** MARC, XML and the other exchange formats. */
export const formatsMessages = {
  "unreadable-xml": "{file} line {line}: {cause}.",
  "xml-without-elements": "{file} holds no XML element.",
  "xml-not-well-formed": "is not well-formed XML: {detail}",
  "xml-cut-off": 'is cut off, or has a stray "&", inside the <{element}> of line {line}',
  "xml-text-too-long": "has a text of more than {limit} characters",
  "xml-record-too-long": "has a record of more than {limit} characters",
  "xml-too-deep": "has elements more than {limit} deep",
  "wrong-encoding": {
    commandLine: "holds bytes that are not {encoding} text; name its encoding with --encoding",
    workbench: 'holds bytes that are not {encoding} text; choose its encoding under "Encoding"',
  },
  "xml-bare-ampersand": 'has an "&" that is not written "&amp;"',
  "xml-entity-in-attribute": "the attribute {attribute} refers to an entity that holds elements",
  "xml-entity-undeclared": "the entity &{entity}; is not declared",
  "xml-entity-too-deep": "the entity &{entity}; holds itself, or is nested too deeply",
  "xml-entity-too-long": "the entity &{entity}; expands to more than {limit} characters",
  "xml-entities-too-long": "its entities expand to more than {limit} characters",
  "xml-entity-in-dtd": "the entity &{entity}; stands in another file, which is never opened",
  "xml-entity-in-other-file": "the entity &{entity}; stands in another file ({address}), which is never opened",
  "xml-text-missing": "line {line}: {cause}; its text is missing",

  "damaged-marc-record": "the record at {unit, select, byte {byte} other {line}} {position} {cause}",
  "damaged-marc-field": "{cause}, in field {tag}",
  "marc-without-leader": "has no readable leader and directory",
  "marc-without-fields": "has no fields",
  "marc-fields-missing": "is cut off or damaged: it lists {listed} fields and has {found}",
  "marc-field-without-tag": "has a field without a tag in line {line}",
  "marc-unknown-character-set": {
    commandLine: "is neither UTF-8 nor MARC-8; name its character set, as in --encoding windows-1252",
    workbench: 'is neither UTF-8 nor MARC-8; choose its character set under "Encoding"',
  },
  "marc8-unknown-code": "has the code {hex}, which is no MARC-8 character",
  "marc8-unknown-set": "switches to a character set that MARC-8 lacks ({hex})",
  "marc-is-really-utf8": "the leader says MARC-8, but the text is UTF-8 and is read so",
  "marc-is-really-marc8": "the leader says UTF-8, but the text is MARC-8 and is read so",
  "marc-text-before-subfield": "field {tag} has text before its first subfield, which is read as $a",
  "marc-indicator-count": "field {tag} has {count} indicators instead of two",
  "marc-directory-wrong": "the directory's lengths are wrong, so the fields are split at their terminators",
  "marc-stray-bytes": "stray bytes before the record are passed over",
  "marc-field-too-long":
    "Field {tag} of record {id} is longer than the {limit} bytes that binary MARC allows. Export as marcxml.",
  "marc-record-too-long": "Record {id} is longer than the {limit} bytes that binary MARC allows. Export as marcxml.",
  "mrk-read-as-marc8": "The file was read as MARC-8.",
  "mrk-unknown-mnemonic": "{mnemonic} is no known name of a character, and stays as it is",
  "mrk-line-is-no-field": 'has a line that is no field: "{text}"',
  "mrk-line-too-long": "{file} line {line} has more than {limit} characters.",
  "mrk-record-too-long": "{file} line {line}: the record has more than {limit} characters.",
  "mrk-undecodable": "{file} line {line} {cause}.",

  "ead-without-archdesc": "{file} is a finding aid without an <archdesc>, so it describes nothing.",

  "not-an-oai-reply": "{file} is no OAI-PMH reply: its root is <{root}>.",
  "empty-oai-reply": "{file} is empty.",
  "saved-oai-error-reply": "{file} is an OAI-PMH error reply, {errors}, and holds no records.",
  "oai-reply-without-records":
    "{file} is an OAI-PMH reply to {verb, select, unknown {no known verb} other {{verb}}}, which holds no records. Save one to ListRecords or GetRecord.",
  "oai-bytes-replaced": 'sends bytes that are not {encoding} text; each is read as "�"',
  "oai-control-characters-replaced": "sends control characters, which XML does not allow; each is read as a space",

  "not-rdf": "{file} is neither Turtle nor RDF/XML.",
  "invalid-rdf": "{file} is not valid {syntax, select, turtle {Turtle} other {RDF/XML}}: {detail}",
  "rdf-undecodable": "{file} line {line}: {cause}.",
  "rdf-entity-unusable": "{file}: {cause}.",
  "no-skos-concepts": "{file} holds no SKOS concept.",
  "property-not-writable-as-rdfxml": "RDF/XML cannot hold the property {property}. Export as Turtle.",

  "invalid-archive-xml": "{file}: {cause}.",
  "archive-xml-empty": "holds no XML",
  "archive-element-unexpected": "<{element}> on line {line} is not what this version of Fototeca expects there",
  "archive-attribute-invalid": '<{element}> on line {line} has no valid "{attribute}"',
  "archive-revisions-out-of-order": "its revisions do not count down to 1",
  "bag-format-too-new": "{folder} has archive format {format}, and this Fototeca knows {known}. Install a newer one.",
  "bag-manifest-line-invalid": "{file} line {line}: is not a checksum and a path within the bag.",

  "edm-needs-base-url": {
    commandLine:
      "Europeana needs each record's web address (edm:isShownAt), so give the site's address with --base-url.",
    workbench:
      "Europeana needs each record's web address (edm:isShownAt), so the server has to be started with the site's address.",
  },
  "edm-not-an-item": "Only items go to Europeana.",
  "edm-collection-not-allowed": "Its collection may not go to Europeana.",
  "edm-not-public": "It is not public: approve it, or lift what hides it.",
  "edm-needs-title": "It needs a title or a description.",
  "edm-needs-institute-name": "Its institute needs a name.",
  "edm-needs-scan": "It needs a scan that the public may see.",
  "edm-needs-licence":
    "It has no licence: enter a Creative Commons or RightsStatements.org address as the licence, here or on its collection.",
  "edm-licence-unclear":
    "Its copyright names no one licence with its version: enter a Creative Commons or RightsStatements.org address as the licence, where that copyright is stated.",
  "edm-licence-not-accepted": "Europeana does not accept the licence {licence}.",
  "edm-licence-differs-from-statement": "Its licence is {licence}, but the rights statement names {stated}.",
  "edm-licence-denies-copyright": "Its licence is {licence}, but the record claims a copyright.",
  "edm-licence-claims-copyright": "Its licence is {licence}, but the record says that it is not in copyright.",

  "marc-record-not-imported": "{cause}; not imported",
  "marc-record-deleted": "is marked as deleted (leader/05); not imported",
  "marc-record-not-bibliographic": "is an authority, holdings or other record that describes no material; not imported",
  "marc-records-not-pictures": "{count} of its records are not of pictures (leader/06); imported all the same",
  "edm-document-too-large":
    "{file}, line {line}: one RDF document describes more than {limit, number} resources; split it into several files",
  "iiif-without-manifest": "{file} holds nothing of the IIIF type Manifest or Collection",
  "iiif-too-many-labels": "{file} has more than {limit, number} different metadata labels; split it into several files",
  "iiif-references-not-followed":
    "{count, plural, one {# manifest or collection is} other {# manifests or collections are}} only named by address, and not imported; the first is {first}. An import that downloads pictures gets them too",
  "iiif-too-many-references":
    "{count, plural, one {# manifest or collection is} other {# manifests or collections are}} beyond the limit of one import; the first is {first}. Import the collection in parts",
  "iiif-member-not-imported": "{address} is not imported: {cause}",
  "oai-record-has-several":
    "{count, plural, one {# further description} other {# further descriptions}} in the same record, such as those of its parts, not imported",
  "oai-record-deleted": "{identifier} is deleted at its source; not imported",
  "oai-record-without-identifier": "has no identifier; not imported",
  "oai-record-without-metadata": "{identifier} has no metadata; not imported",
  "oai-metadata-unsupported":
    "its metadata, <{element}>, is empty or not Dublin Core, MARCXML, MODS, LIDO or EDM; not imported",
  "oai-reply-is-one-page": "is one page of a longer list: it ends with a resumption token",
} as const satisfies Messages;
