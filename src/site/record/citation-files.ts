import { writeBibtex } from "../../formats/citation/bibtex.ts";
import { writeRis } from "../../formats/citation/ris.ts";

/** What a record's page offers to reference managers. */
export const citationFiles = [
  {
    name: "RIS (Zotero, EndNote)",
    file: "citation.ris",
    mediaType: "application/x-research-info-systems",
    write: writeRis,
  },
  { name: "BibTeX", file: "citation.bib", mediaType: "application/x-bibtex", write: writeBibtex },
];
