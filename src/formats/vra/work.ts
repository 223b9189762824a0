// The thing depicted.
import type { Document } from "../../model/elements/by-kind.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { joinParts, withRemarks } from "../../standards/text-parts.ts";
import { element, type XmlContent } from "../xml/element.ts";
import { optionalElement, toValidUri } from "../xml/optional.ts";
import { dateElement, vraAgent, vraConcept, vraElement, vraSet, xmlId } from "./sets.ts";

/** `view` is that of a record that shows the work, which brings along all that the work points to. */
type Section = (work: Document<"work">, view: View) => XmlContent;

const agents: Section = ({ makers = [], creatorDescription }, view) => {
  const name = linkedLabelIn(view);
  return vraSet(
    "agent",
    creatorDescription ??
      joinParts(
        makers.map(({ actor, role }) => withRemarks(name(actor), name(role))),
        "; ",
      ),
    makers.map(({ actor, role }) => vraAgent(view, actor, name(role))),
  );
};

const dates: Section = ({ date }) => vraSet("date", date?.text, dateElement("creation", date));

const descriptions: Section = ({ description }) =>
  vraSet("description", undefined, vraElement("description", description));

/** A work with a repository number is kept somewhere; any other stands at its site. */
const locations: Section = ({ place, location, code }, view) =>
  vraSet(
    "location",
    location ?? linkedLabelIn(view)(place),
    optionalElement(
      "location",
      { type: code ? "repository" : "site" },
      optionalElement("refid", { type: "accession" }, code),
      vraConcept("name", { type: "geographic" }, view, place),
    ),
  );

const relations: Section = ({ partOf }, view) => {
  const whole = view.linked[partOf ?? ""];
  return (
    whole &&
    vraSet("relation", undefined, element("relation", { type: "partOf", relids: xmlId(whole.id) }, whole.label))
  );
};

const links: Section = ({ links = [] }) =>
  vraSet(
    "textref",
    undefined,
    links.map((link) => vraElement("textref", optionalElement("refid", { type: "URI" }, toValidUri(link)))),
  );

const titles: Section = ({ title, otherTitles = [] }) =>
  vraSet(
    "title",
    title,
    optionalElement("title", { pref: "true" }, title),
    otherTitles.map((other) => optionalElement("title", { pref: "false" }, other)),
  );

const workTypes: Section = ({ types = [] }, view) =>
  vraSet(
    "worktype",
    undefined,
    types.map((id) => vraConcept("worktype", {}, view, id)),
  );

/** In the schema's order. */
const sections = [agents, dates, descriptions, locations, relations, links, titles, workTypes];

export const workElement = (id: string, work: Document<"work">, view: View) =>
  element(
    "work",
    { id: xmlId(id), refid: id },
    sections.map((section) => section(work, view)),
  );
