import { group, number, prose, text, url } from "../declare.ts";
import { unmapped } from "./administration.ts";
import { otherDescriptions } from "./content.ts";

const line = (at: string) => text({ label: "Extra line", help: "A department or building.", sepiades: at });
const street = (at: string) => text({ label: "Street and number", help: "As written locally.", sepiades: at });
const city = (at: string) => text({ label: "City", help: "The town or city.", sepiades: at });
const state = (at: string) => text({ label: "State", help: "The state or province.", sepiades: at });

export const institute = {
  name: text({
    label: "Name",
    help: "The full name of the institute or collector.",
    core: "name of institute",
    searched: "name",
    sepiades: "A.1.3.2",
  }),
  description: prose({
    label: "Description",
    help: "A short introduction to the institute and what it holds.",
    core: "description",
    sepiades: "A.2.1",
  }),
  codes: group({
    label: "Institute codes",
    help: "Codes that identify the institute, such as its ISIL.",
    repeats: true,
    core: "main reference code",
    of: {
      code: text({ label: "Code", help: "The code itself.", sepiades: "A.1.2.1" }),
      note: text({ label: "Kind of code", help: "Who issued it.", sepiades: "A.1.2.2" }),
    },
  }),
  country: text({ label: "Country", help: "The two-letter code of ISO 3166, such as NL.", sepiades: "A.1.3.1" }),
  visitingAddress: group({
    label: "Visiting address",
    help: "Where visitors come.",
    of: { line: line("A.1.3.3.1"), street: street("A.1.3.3.2"), city: city("A.1.3.3.3"), state: state("A.1.3.3.4") },
  }),
  postalAddress: group({
    label: "Postal address",
    help: "Where letters go.",
    of: {
      line: line("A.1.3.4.1"),
      street: street("A.1.3.4.2"),
      box: text({ label: "P.O. box", help: "The box and its number.", sepiades: "A.1.3.4.3" }),
      postcode: text({ label: "Postcode", help: "The postal or zip code.", sepiades: "A.1.3.4.4" }),
      city: city("A.1.3.4.5"),
      state: state("A.1.3.4.6"),
    },
  }),
  email: text({ label: "E-mail", help: "The public address for enquiries.", sepiades: "A.1.3.5" }),
  telephone: text({ label: "Telephone", help: "The public number, with its country prefix.", sepiades: "A.1.3.6" }),
  fax: text({ label: "Fax", help: "The public number, with its country prefix.", sepiades: "A.1.3.7" }),
  website: url({ label: "Website", help: "The institute's home page.", sepiades: "A.1.3.8" }),
  openingHours: prose({ label: "Opening hours", help: "When it is open, and when closed.", sepiades: "A.1.3.9" }),
  services: prose({ label: "Services", help: "Reading room, copies and the like.", sepiades: "A.1.3.10" }),
  publicPixels: number({
    label: "Largest public size",
    help: "The longest side, in pixels, at which the public gets its pictures. Leave empty for no limit.",
  }),
  otherDescriptions,
  aggregator: text({
    label: "Aggregator",
    help: "The service that delivers its records to Europeana, such as the one that runs this catalogue. Default: the institute itself.",
    searched: "never",
  }),
  unmapped,
};
