// ISAAR and ISDIAH 6: who had to do with a thing, as what, and when.
import { ownerRelations } from "../../lists/daguerreobase.ts";
import { date, group, link, openChoice } from "../declare.ts";
import { daguerreobaseTable } from "./table.ts";

const actor = daguerreobaseTable("Actor");
const institute = daguerreobaseTable("Institution");

export const during = date({
  label: "During",
  help: "When this tie held.",
  searched: "never",
  daguerreobase: [actor.tag("date_start_relation"), actor.tag("date_end_relation")],
});

export const makers = group({
  label: "Makers and suppliers",
  help: "Who made, sold or altered this part.",
  repeats: true,
  of: {
    actor: link(["actor"], {
      ...actor.facts("ID (from Housing & Plate)", "Name", "The person or firm."),
      facet: "name",
    }),
    role: actor.term("roles", "category_relation", "Role", "What they did."),
    during,
  },
});

export const ownership = group({
  label: "Owners and collectors",
  help: "Who has held it, and when. The public sees this; a donor belongs in the acquisition register.",
  repeats: true,
  daguerreobase: institute.tag("relation to Daguerreotype"),
  of: {
    owner: link(["actor", "institute"], { label: "Name", help: "An institute of this catalogue, or anyone else." }),
    relation: openChoice(ownerRelations, {
      ...institute.facts("description_relation", "Relation", "How they held it."),
      searched: "never",
    }),
    during: { ...during, daguerreobase: [institute.tag("date_start_relation"), institute.tag("date_end_relation")] },
  },
});
