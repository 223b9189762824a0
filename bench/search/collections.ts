// How each judged file is imported: the column that holds its code, and the targets of the columns that were judged.
// The other columns are kept staff-only, so the public's search does not see them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";

export const DATA_FOLDER = fileURLToPath(new URL("../../../shared/data", import.meta.url));

/** Read apart from the import, so that a row that the import loses counts as a miss. */
export function readRows(path: string): Record<string, string>[] {
  const text = readFileSync(path, "utf8");
  const delimiter = text.slice(0, text.indexOf("\n")).includes(";") ? ";" : ",";
  return parse(text, { bom: true, columns: true, delimiter, relax_quotes: true, relax_column_count: true });
}

interface JudgedCollection {
  code: string;
  columns: Record<string, string | { to: string; separator: string }>;
}

const list = (to: string, separator = ";") => ({ to, separator });

export const collections: Record<string, JudgedCollection> = {
  "collection/Metadaten_Mylius.csv": {
    code: "InvNr",
    columns: {
      Titel_Sammlung: "title",
      Datierung: "date",
      Objektbezeichnung: list("subject", ","),
      Geogr_Bezug: list("place"),
      Beteiligte: list("name"),
      Material: "material",
      Beschriftung: "inscriptions",
      Beschreibung_Notizen: "description",
    },
  },
  "tables/leipzig-stadtarchiv.csv": {
    code: "Archivsignatur",
    columns: {
      Bezeichnung: "title",
      Ort: list("place"),
      Gebäude: list("subject"),
      Straßen: list("place"),
      Fotograf: "creator",
      "ergänzende Datierung": "date qualifier",
      Datierung: "date",
    },
  },
  "tables/idaho-cities-contentdm.csv": {
    code: "identifier",
    columns: {
      title: "title",
      date: "date",
      description: "description",
      location: list("place"),
      subject: list("subject"),
      "sub-lcsh": list("subject"),
      "format original": "photographic type",
    },
  },
  "tables/nypl-milstein.csv": {
    code: "id",
    columns: {
      title: "title",
      alt_title: "other title",
      date: "date",
      creator: "creator",
      subject: "subject",
      back_text: "inscriptions",
      address: "description",
    },
  },
  "tables/toronto-archives.csv": { code: "citations", columns: { titles: "title", dates: "date" } },
  "tables/cmoa-teenie-harris.csv": { code: "accession_number", columns: { title: "title", creation_date: "date" } },
  "tables/cmoa-photographs.csv": {
    code: "accession_number",
    columns: {
      title: "title",
      creation_date: "date",
      medium: "photographic type",
      full_name: "creator",
      credit_line: "history",
    },
  },
  "tables/smithsonian-roosevelt.csv": {
    code: "id",
    columns: {
      title: "title",
      date: "date",
      sitter: "depicted",
      type: "classification",
      medium: "photographic type",
      artist: "creator",
    },
  },
};
