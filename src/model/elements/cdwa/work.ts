// The thing depicted, with the parts that CDWA's label of a related work is made of.
import { date, group, link, prose, text, url } from "../declare.ts";
import { mergedInto } from "../non-standard.ts";
import { comments, unmapped } from "../sepiades/administration.ts";

const part = (name: string) => `Related Object/Work - ${name}`;

export const work = {
  title: text({ label: "Title", help: "The name by which it is known.", searched: "name", cdwa: part("Title") }),
  otherTitles: text({ label: "Other titles", help: "Former and translated names.", repeats: true, searched: "name" }),
  types: link(["concept"], {
    label: "Type of work",
    help: "Such as church, painting or mask.",
    repeats: true,
    scheme: "work types",
    cdwa: part("Object/Work Type"),
  }),
  makers: group({
    label: "Makers",
    help: "Who designed or made the work.",
    repeats: true,
    of: {
      actor: link(["actor"], { label: "Name", help: "The person or body." }),
      role: link(["concept"], { label: "Role", help: "Such as architect.", scheme: "roles", searched: "never" }),
    },
  }),
  creatorDescription: text({
    label: "Makers in words",
    help: 'Where names will not do: "unknown Roman architect".',
    cdwa: part("Creator Description"),
  }),
  date: date({ label: "Date", help: "When the work was made.", cdwa: part("Creation Date") }),
  place: link(["concept"], { label: "Place", help: "Where it stands or is kept.", scheme: "places" }),
  location: text({
    label: "Location",
    help: 'The same in words, with its repository: "lost, formerly at Fontainebleau".',
    cdwa: part("Current Location"),
  }),
  code: text({
    label: "Repository number",
    help: "Its number where it is kept.",
    searched: "name",
    cdwa: part("Repository Number"),
  }),
  description: prose({ label: "Description", help: "What a visitor should know of the work." }),
  partOf: link(["work"], { label: "Part of", help: "The larger work. A search for that finds this one's images." }),
  links: url({ label: "Links", help: "The same work in other catalogues.", repeats: true, searched: "never" }),
  mergedInto: mergedInto("work"),
  comments: comments(),
  unmapped,
};
