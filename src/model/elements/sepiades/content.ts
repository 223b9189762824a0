// What a collection, grouping or item is about. Each group takes its SEPIADES number on the level that uses it.
import { creatorFunctions, dateKinds, nameFunctions, precisions, roles } from "../../lists/description.ts";
import { makerExtent } from "../cdwa/image.ts";
import { during } from "../daguerreobase/relations.ts";
import { choice, date, group, link, openChoice, prose, text } from "../declare.ts";
import { subNumber } from "./administration.ts";

export const language = text({ label: "Language", help: "Its language code, such as en or nl.", searched: "never" });

export const titles = (at: string) => ({
  title: text({
    label: "Title",
    help: "The title that its maker gave it or by which it is known, without quotation marks.",
    core: "title",
    searched: "name",
    sepiades: subNumber(at, "1"),
  }),
  otherTitles: group({
    label: "Other titles",
    help: "Invented, earlier and translated titles. The first stands in where there is no title.",
    repeats: true,
    of: {
      title: text({ label: "Title", help: "The other title.", searched: "name", sepiades: subNumber(at, "2.1") }),
      note: text({ label: "Kind and source", help: "What sort of title, and whose.", sepiades: subNumber(at, "2.2") }),
      language,
    },
  }),
});

export const description = (at: string) =>
  prose({
    label: "Description",
    help: "Who and what is shown, where and when, in the words that a visitor would search for.",
    core: "description",
    sepiades: at,
  });

export const otherDescriptions = group({
  label: "Description in other languages",
  help: "A visitor gets the one in their language, and else the description itself.",
  repeats: true,
  of: { description: prose({ label: "Description", help: "The text in that language." }), language },
});

const nameNote = text({ label: "Note", help: "A doubt about the attribution, or the part that they played." });

export const creators = (at?: string) =>
  group({
    label: "Creators",
    help: "The people or bodies chiefly responsible for making it.",
    repeats: true,
    inherited: true,
    core: "creator",
    of: {
      actor: link(["actor"], {
        label: "Name",
        help: "The person or body.",
        facet: "creator",
        sepiades: subNumber(at, "1"),
      }),
      function: openChoice(creatorFunctions, {
        label: "Function",
        help: "What they did.",
        searched: "never",
        sepiades: subNumber(at, "3"),
      }),
      note: nameNote,
      extent: makerExtent,
      during,
    },
  });

export const names = (at: string) =>
  group({
    label: "Names",
    help: "People, bodies, animals and named things that are shown or have to do with it.",
    repeats: true,
    core: "names",
    of: {
      actor: link(["actor"], { label: "Name", help: "Who or what.", facet: "name", sepiades: subNumber(at, "1") }),
      function: openChoice(nameFunctions, {
        label: "Function",
        help: "Depicted if they can be seen; otherwise their tie to it.",
        searched: "never",
        sepiades: subNumber(at, "3"),
      }),
      note: nameNote,
      during,
    },
  });

export const role = (at?: string) =>
  choice(roles, {
    label: "Role",
    help: "Depicted if it belongs to what is shown; related if it is only connected with it.",
    searched: "never",
    sepiades: at,
  });

export const places = (at: string) =>
  group({
    label: "Places",
    help: "Places that are shown or have to do with it.",
    repeats: true,
    core: "geographical location",
    of: {
      place: link(["concept"], {
        label: "Place",
        help: "Its name.",
        facet: "place",
        scheme: "places",
        sepiades: subNumber(at, "1"),
      }),
      type: text({ label: "Kind of place", help: "Such as country, town or street.", sepiades: subNumber(at, "2") }),
      role: role(subNumber(at, "3")),
      note: text({ label: "Note", help: "A former name, or anything else to know.", sepiades: subNumber(at, "4") }),
    },
  });

/** One element holds a single date and both ends of a span, so it carries the three numbers. */
export const dating = (numbers: readonly string[]) =>
  date({
    label: "Date",
    help: 'In your own words: "4 March 1879", "c. 1865", "1920s", "before 1900".',
    sepiades: numbers,
  });

export const dateKind = (at: string) =>
  openChoice(dateKinds, { label: "Date of", help: "What happened then.", searched: "never", sepiades: at });

export const precision = (label: string, at: string) =>
  choice(precisions, { label, help: "Whether it is known or estimated.", searched: "never", sepiades: at });

export const subjects = (at: string) => ({
  subjects: link(["concept"], {
    label: "Subjects",
    help: "Keywords for what is shown, best taken from a controlled list.",
    repeats: true,
    core: "subjects",
    facet: "subject",
    sepiades: subNumber(at, "1.1"),
  }),
  classification: link(["concept"], {
    label: "Classification",
    help: "Terms or codes of a classification scheme, which place it in a wider field.",
    repeats: true,
    core: "subjects",
    facet: "classification",
    sepiades: subNumber(at, "2.1"),
  }),
});

export const languages = text({
  label: "Languages",
  help: "The languages of its captions and inscriptions, as codes such as en or nl.",
  repeats: true,
  searched: "never",
});

export const history = (at: string) =>
  prose({ label: "History", help: "Its life so far: makers, owners, uses and moves.", sepiades: at });

export const binding = (at: string) =>
  prose({ label: "Binding", help: "For an album or book: the cover's material and make.", sepiades: at });
