// The thing depicted.
import type { Document } from "../../model/elements/by-kind.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { joined, remarked } from "../../standards/sepiades/remarks.ts";
import { type Content, element } from "../xml/element.ts";
import { optional, uriOf } from "../xml/optional.ts";
import { agent, concept, dated, part, set, xmlId } from "./sets.ts";

/** `view` is that of a record that shows the work, which brings along all that the work points to. */
type Section = (work: Document<"work">, view: View) => Content;

const agents: Section = ({ makers = [], creatorDescription }, view) => {
  const name = nameIn(view);
  return set(
    "agent",
    creatorDescription ??
      joined(
        makers.map(({ actor, role }) => remarked(name(actor), name(role))),
        "; ",
      ),
    makers.map(({ actor, role }) => agent(view, actor, name(role))),
  );
};

const dates: Section = ({ date }) => set("date", date?.text, dated("creation", date));

const descriptions: Section = ({ description }) => set("description", undefined, part("description", description));

/** A work with a repository number is kept somewhere; any other stands at its site. */
const locations: Section = ({ place, location, code }, view) =>
  set(
    "location",
    location ?? nameIn(view)(place),
    optional(
      "location",
      { type: code ? "repository" : "site" },
      optional("refid", { type: "accession" }, code),
      concept("name", { type: "geographic" }, view, place),
    ),
  );

const relations: Section = ({ partOf }, view) => {
  const whole = view.linked[partOf ?? ""];
  return (
    whole && set("relation", undefined, element("relation", { type: "partOf", relids: xmlId(whole.id) }, whole.label))
  );
};

const links: Section = ({ links = [] }) =>
  set(
    "textref",
    undefined,
    links.map((link) => part("textref", optional("refid", { type: "URI" }, uriOf(link)))),
  );

const titles: Section = ({ title, otherTitles = [] }) =>
  set(
    "title",
    title,
    optional("title", { pref: "true" }, title),
    otherTitles.map((other) => optional("title", { pref: "false" }, other)),
  );

const workTypes: Section = ({ types = [] }, view) =>
  set(
    "worktype",
    undefined,
    types.map((id) => concept("worktype", {}, view, id)),
  );

/** In the schema's order. */
const sections = [agents, dates, descriptions, locations, relations, links, titles, workTypes];

export const workRecord = (id: string, work: Document<"work">, view: View) =>
  element(
    "work",
    { id: xmlId(id), refid: id },
    sections.map((section) => section(work, view)),
  );
