// The exports of the systems that collections come from. Only what a header's words do not tell is listed.
import { problem } from "../../../problems/problem.ts";
import { type Meaning, sure } from "./meaning.ts";

interface System {
  name: string;
  /** Headers that show the system. In all lists, case and signs do not count, `#` is a number and `*` anything. */
  signs: string;
  /** How many of those it takes. Default: 2. */
  needed?: number;
  /** Headers by target. Among those for a target that takes one column, the first wins. */
  columns: Record<string, string>;
  /** By header, the header of the column that says what each of its values is. `#` is the same number in both. */
  qualifiers?: Record<string, string>;
}

const systems: System[] = [
  {
    name: "CollectionBuilder",
    signs:
      "objectid, display_template, object_location, image_small, image_thumb, youtubeid, parentid, rightsstatement",
    needed: 3,
    columns: { parent: "parentid", keep: "display_template, image_small, image_thumb, youtubeid, vimeoid" },
  },
  {
    name: "CONTENTdm",
    signs:
      "cdmid, cdmfile*, cdmpath, cdmaccess, cdmcreated, cdmmodified, contentdm number, contentdm file*, dmrecord, dmcreated, dmmodified",
    needed: 1,
    columns: {
      key: "cdmid, contentdm number, dmrecord",
      "item.links": "reference url, viewerurl, cdm_url",
      // The system names its copies 1.jpg, 2.jpg and so on, which would match the wrong scans.
      keep: "cdm*, contentdm file*, dmcreated, dmmodified, dmoclcno, oclc number, date modified, unmapped*, fullrs, fullresolution, find, structure*",
      description: "descri",
      creator: "creato",
      subject: "subjec",
      "reference code": "identi",
    },
  },
  {
    name: "PastPerfect",
    signs:
      "accessno, objname, phtgrapher, sterms, homeloc, earlydate, latedate, recfrom, recas, catby, catdate, printsize, filmsize, imagefile, descrip, webinclude",
    needed: 3,
    columns: {
      "reference code": "objectid, object id",
      "acquisition code": "accessno, accession number, accession#",
      "acquisition date": "recdate",
      "acquisition method": "recas",
      "other code": "oldno, otherno, negno, frameno, slideno",
      classification: "objname, classes",
      dimensions: "printsize",
      material: "filmsize, film, origcopy",
      "photographic type": "processing method, procmethod",
      creator: "studio",
      "credit line": "credit",
      "item.links": "pubnotes url",
      note: "pubnotes",
      publish: "webinclude",
      keep: "cat, catby, catdate, cattype, subcat, parent, source, status*, flag*, udf#, curvalue, acqvalue, insvalue, invnby, invndate, negloc, loc*, temp*, imageno, ppid",
    },
  },
  {
    name: "Omeka S",
    signs: "o:id, o:is_public, o:resource_class*, o:resource_template*, o:item_set*, o:owner*, o:media*",
    columns: {
      key: "o:id",
      publish: "o:is_public",
      collection: "o:item_set[dcterms:title], o:item_set/dcterms:title, o:item_set/o:title",
      keep: "o:owner*, o:resource_template*, o:resource_class*, o:created, o:modified, o:site*, o:thumbnail*",
    },
  },
  {
    name: "Omeka Classic",
    signs: "Dublin Core:Title, Item Type Metadata:*, itemType, item id, featured",
    columns: {
      key: "item id",
      keep: "itemType, featured, added, modified, owner*",
      description: "Item Type Metadata:Text",
    },
  },
  {
    name: "AtoM",
    signs:
      "legacyId, qubitParentSlug, levelOfDescription, extentAndMedium, eventActors, eventDates, eventTypes, publicationStatus, *AccessPoints",
    needed: 3,
    columns: {
      creator: "eventActors, creators",
      history: "archivalHistory",
      references: "publicationNote",
      "acquisition code": "accessionNumber",
      "item.relatedElsewhere": "relatedUnitsOfDescription",
      "permanent location": "physicalObjectName, physicalObjectLocation",
      keep: `culture, eventTypes, eventActorHistories, alternativeIdentifierLabels, description*, institutionIdentifier, sources, rules,
        revisionHistory, languageOfDescription, script*, levelOfDetail, physicalObjectType, locationOf*, qubitParentSlug`,
    },
    qualifiers: {
      eventActors: "eventTypes",
      eventDates: "eventTypes",
      eventStartDates: "eventTypes",
      eventEndDates: "eventTypes",
      eventPlaces: "eventTypes",
    },
  },
  {
    name: "ArchivesSpace",
    signs:
      "ArchivesSpace field code*, res_uri, ref_id, unit_id, dates_label, n_scopecontent, cont_instance_type, indicator_#, *agent_header_#, component_id",
    columns: {
      "reference code": "unit_id, component_id, component unique identifier",
      key: "ref_id",
      date: "expression",
      "date from": "begin",
      "date to": "end",
      description: "n_abstract, n_scopecontent",
      note: "n_odd",
      dimensions: "n_dimensions",
      material: "n_physdesc, n_physfacet, extent_type",
      history: "n_custodhist",
      rights: "n_userestrict",
      references: "n_prefercite",
      restriction: "n_accessrestrict",
      restricted: "restrictions_flag",
      language: "l_lang",
      creator: "*agent_header_#",
      subject: "subject_#_term",
      "image address": "rep_file_uri, digital_object_link",
      "permanent location": "indicator_#, n_physloc",
      // A note's own flag must not hold its whole row back.
      harmless: "p_*, nonrep_publish",
      keep: `ArchivesSpace field code*, hierarchy, ead, res_uri, collection_id, other_level, number*, portion*, type_#, date_*, dates_label*, begin_#, end_#,
        expression_#, *_record_id*, *agent_role_#, *agent_relator_#, subject_#_*, digital_object_id, digital_object_title, rep_*, nonrep_*, l_lang*, n_*`,
    },
    qualifiers: {
      ...Object.fromEntries(["expression", "begin", "end"].map((date) => [date, "dates_label"])),
      ...Object.fromEntries(
        ["people", "families", "corporate_entities"].map((kind) => [`${kind}_agent_header_#`, `${kind}_agent_role_#`]),
      ),
      ...Object.fromEntries(
        [
          "abstract",
          "scopecontent",
          "odd",
          "dimensions",
          "physdesc",
          "physfacet",
          "custodhist",
          "userestrict",
          "prefercite",
        ].map((note) => [`n_${note}`, `p_${note}`]),
      ),
      "subject_#_term": "subject_#_type",
    },
  },
  {
    name: "Islandora Workbench",
    signs:
      "field_model, field_linked_agent, field_member_of, field_edtf_*, field_resource_type, field_weight, field_display_hints",
    columns: {
      key: "id, node_id",
      "reference code": "field_identifier, field_local_identifier",
      parent: "parent_id",
      level: "field_model",
      creator: "field_linked_agent",
      keep: "field_member_of, field_weight, field_display_hints, field_pid, langcode, uid, created, changed, media_use_tid, url_alias",
    },
  },
  {
    name: "Bulkrax",
    signs: "source_identifier, bulkrax_identifier, model, parents, parents_#, children, remote_files*",
    columns: {
      key: "source_identifier, bulkrax_identifier",
      parent: "parents, parents_1",
      level: "model",
      place: "based_near*",
      "image address": "remote_files*",
      "embargo until": "embargo_release_date",
      harmless: "visibility_during_embargo, visibility_after_embargo",
      keep: "id, children*, admin_set*, depositor",
    },
  },
  {
    name: "MARC",
    signs: "245, 245a*, 100a*, 260c*, 264c*, 300a*, 520a*, 650a*",
    columns: {
      "reference code": "099a*, 090a*, 037a*",
      key: "001",
      title: "245a*, 245",
      "other title": "245b*, 246a*, 246",
      creator: "100a*, 110a*, 100, 110",
      name: "700a*, 710a*, 700, 710",
      date: "260c*, 264c*, 245f*",
      "item.publisher": "260b*, 264b*",
      "physical description": "300a*, 300",
      material: "300b*, 340a*",
      dimensions: "300c*",
      "item.partOf": "490a*, 773t*, 830a*",
      note: "500a*, 500",
      description: "520a*, 520",
      restriction: "506a*, 506",
      references: "510a*, 524a*, 581a*",
      rights: "540a*, 540",
      depicted: "600a*, 600",
      subject: "650a*, 650, 610a*, 611a*, 653a*",
      place: "651a*, 651, 650z*, 662*, 752*",
      classification: "655a*, 655",
      "item.managedBy": "852a*",
      "item.links": "856u*",
      keep: "541*, 561*, 583*, 59*",
    },
  },
  {
    name: "IPTC",
    signs:
      "*caption-abstract, *by-line, *copyright notice, *province-state, *country-primary location name, source file",
    needed: 3,
    columns: {
      title: "*object name, *headline",
      creator: "*by-line",
      keep: "*by-line title, *authors position, *image width, *image height, *image size, *create date, *modify date",
    },
  },
  {
    name: "CALM",
    signs: "RefNo, AltRefNo, AdminHistory, PublnNote, CreatorName, AccessStatus",
    needed: 3,
    columns: {
      "reference code": "RefNo",
      "other code": "AltRefNo",
      "acquisition code": "AccNo",
      subject: "Term",
      "item.relatedElsewhere": "RelatedMaterial",
      "permanent location": "Location",
    },
  },
  {
    name: "Mimsy XG",
    signs: "mkey, id_number, item_name, whole_part, item_count, category#",
    needed: 4,
    columns: { key: "mkey", "reference code": "id_number", classification: "item_name", keep: "legal_status" },
  },
  {
    name: "CollectiveAccess",
    signs: "ca_objects.*",
    needed: 1,
    columns: {
      title: "ca_objects.preferred_labels, ca_objects.preferred_labels.name",
      "other title": "ca_objects.nonpreferred_labels*",
      keep: "ca_storage_locations*, ca_object_lots*, ca_loans*, ca_movements*",
    },
  },
  { name: "Wax", signs: "pid, label", columns: { title: "label", keep: "order, layout, thumbnail, full, manifest" } },
  {
    name: "Mémoire or Joconde",
    signs: "autp, autoeu, datpv, typdoc, edif, nump, lbase, autr, titr, deno, domn, dims, insee",
    needed: 3,
    columns: {
      "reference code": "inv, ref",
      "other code": "nump, numor, numti, anump",
      title: "titr, titre, leg, tico",
      description: "desc, prep",
      creator: "autp, autr",
      "maker of the work shown": "autoeu, autor",
      date: "datpv, mill, peri",
      "print date": "datti",
      place: "pays, reg, com, lieu, adresse, lieux",
      subject: "edif, objt, mcl, repr, sujet",
      depicted: "mcper",
      classification: "deno, domn",
      material: "typdoc, tech",
      dimensions: "dims, format",
      inscriptions: "pins",
      rights: "copy",
      "credit line": "phot",
      references: "bibl",
      history: "hist, expo",
      "item.managedBy": "loca",
      harmless: "insee",
      keep: "stat, dacq, aptn, dmaj, dmis, reda",
    },
  },
  {
    name: "ICCD scheda F",
    signs: "nctn, nctr, ogtd, sgti, sglt, sgla, dtzg, dtsi, dtsf, aufn, misa, misl",
    needed: 3,
    columns: {
      "reference code": "invn, nctn",
      title: "sglt, sgla, sgtt",
      description: "sgtd, deso, dess",
      subject: "sgti, lro",
      classification: "ogtd",
      date: "lrd, dtzg",
      "date from": "dtsi",
      "date to": "dtsf",
      creator: "aufn, aufb",
      "maker of the work shown": "autn",
      place: "lrcs, lrcr, lrcp, lrcc, lrcl",
      material: "mtc, mtx",
      height: "misa",
      width: "misl",
      unit: "misu",
      inscriptions: "isri",
      note: "nsc",
      "item.managedBy": "ldcn",
      "item.partOf": "ldcm, ubff",
      "permanent location": "ubfc, ldcs",
    },
  },
];

const plain = (header: string) => header.toLowerCase().replace(/[^\p{L}\d*#]/gu, "");
const patternOf = (entry: string) => new RegExp(`^${plain(entry).replaceAll("*", ".*").replaceAll("#", "(\\d*)")}$`);
const patternsOf = (list: string) => list.split(",").map(patternOf);
/** A header that is only "#" or "*" is no pattern. */
const keyOf = (header: string) => plain(header.slice(0, 200)).replace(/[*#]/g, "");

export interface RecognisedSystem {
  name: string;
  /** Undefined for a header that is left to its words. */
  meaningOf(header: string): Meaning | undefined;
  qualifierOf(header: string): string | undefined;
}

function describeSystem({ name, columns, qualifiers = {} }: System, headers: readonly string[]): RecognisedSystem {
  const entries = Object.entries(columns).flatMap(([to, list]) =>
    patternsOf(list).map((pattern, at) => ({ to, pattern, at })),
  );
  // A catch-all such as "cdm*" must not take a header that is listed by name.
  const ordered = entries.toSorted((a, b) => Number(a.to === "keep") - Number(b.to === "keep"));
  return {
    name,
    meaningOf(header) {
      const entry = ordered.find(({ pattern }) => pattern.test(keyOf(header)));
      return entry && sure(entry.to, problem("column-by-system", { system: name }), entry.at / 10 - 1);
    },
    qualifierOf(header) {
      for (const [qualified, qualifier] of Object.entries(qualifiers)) {
        const match = patternOf(qualified).exec(keyOf(header));
        if (match) return headers.find((other) => keyOf(other) === plain(qualifier).replace("#", match[1] ?? ""));
      }
      return undefined;
    },
  };
}

/** Several, where one system's export was prepared for another. The one with most signs comes first. */
export function recogniseSystems(headers: readonly string[]): RecognisedSystem[] {
  const keys = headers.map(keyOf);
  const countSigns = ({ signs }: System) =>
    patternsOf(signs).filter((sign) => keys.some((key) => sign.test(key))).length;
  return systems
    .filter((system) => countSigns(system) >= (system.needed ?? 2))
    .toSorted((a, b) => countSigns(b) - countSigns(a))
    .map((system) => describeSystem(system, headers));
}
