// What Daguerreobase adds to institutes, collections, items and scans.
import { languageCode, scriptCode } from "../../lists/codes.ts";
import { authorisations, scanViews } from "../../lists/daguerreobase.ts";
import { choice, coded, flag, link, text, url } from "../declare.ts";
import { daguerreobaseTable } from "./table.ts";

export const writtenIn = (...tables: string[]) => ({
  descriptionLanguage: coded(languageCode, {
    label: "Language of the description",
    help: "The language that this record is written in, by ISO 639-2: eng, nld, deu. A collection's tells search which word forms to find; without one it is guessed.",
    inherited: true,
    daguerreobase: tables.map((name) => daguerreobaseTable(name).tag("language")),
  }),
  descriptionScript: coded(scriptCode, {
    label: "Script of the description",
    help: "The script that this record is written in, by ISO 15924: Latn, Cyrl.",
    inherited: true,
    daguerreobase: tables.map((name) => daguerreobaseTable(name).tag("script")),
  }),
});

const authorisation = (help: string, daguerreobase: string) =>
  choice(authorisations, { label: "Creative Commons licence", help, searched: "never", daguerreobase });

const holder = daguerreobaseTable("Institution");
export const institute = {
  parallelNames: holder.lines("name_parallel", "Parallel names", "Its name in other languages and scripts."),
  otherNames: holder.lines("name_other", "Other names", "Abbreviations and former names."),
  types: holder.lines("type", "Type of institute", "Such as state archive, museum or private collector."),
  place: link(["concept"], { ...holder.facts("geographical", "Place", "The town where it is."), scheme: "places" }),
  contactPersons: text({
    ...holder.facts("contact person", "Contact persons", "Whom to ask, and how to reach them."),
    repeats: true,
    staffOnly: true,
  }),
  authorisation: authorisation(
    "For the images in its Daguerreobase collections. It overrules the choice on an item.",
    holder.tag("authorisation on image"),
  ),
  ...writtenIn("Institution"),
};

export const collection = {
  europeana: flag(
    daguerreobaseTable("Collection").facts(
      "authorisation",
      "May go to Europeana",
      "Whether it may be published there.",
    ),
  ),
  ...writtenIn("Collection"),
};

const image = daguerreobaseTable("Image");
export const item = {
  dateSources: daguerreobaseTable("Object").lines(
    "dated year source",
    "Sources of the date",
    "What the date is based on.",
  ),
  subjectNames: image.lines("subject name", "Subject names", "Who or what is shown, where there is no record of them."),
  links: url({ ...image.facts("links", "Links", "Web pages about this picture."), repeats: true }),
  authorisation: authorisation(
    "For its images in a Daguerreobase collection, unless the institute has chosen one.",
    image.tag("authorisation image"),
  ),
  ...writtenIn("Image", "Object"),
};

export const digitalFile = {
  side: choice(scanViews, {
    label: "Side shown",
    help: "Front or back. A hinged case that does not open flat takes four: case recto, case verso, lid and tray.",
    searched: "never",
    daguerreobase: "Required Images",
  }),
};
