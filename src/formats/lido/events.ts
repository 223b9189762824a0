// What happened to the object: its making, the making of its parts, its publication and its owners.
import { linkedLabelIn } from "../../model/gate/view.ts";
import { joinParts } from "../../standards/text-parts.ts";
import { type DescribedView, photographsOf, physicalDocumentsOf } from "../common/view-values.ts";
import { element, type XmlContent } from "../xml/element.ts";
import { appellation, dateSet, eventActor, lidoElement, lidoTerm } from "./elements.ts";

type Events = (view: DescribedView) => XmlContent;

/** An event of which nothing is known but its type and name is left out. */
function event(type: string, name: string | undefined, ...facts: XmlContent[]): XmlContent {
  const known = element("facts", {}, facts).children;
  return (
    known.length > 0 &&
    lidoElement(
      "eventSet",
      lidoElement("event", lidoElement("eventType", lidoTerm(type)), appellation("eventName", name), known),
    )
  );
}

const creationDatesOf = ({ document }: DescribedView) =>
  (document.dates ?? []).filter(({ role }) => role !== "depicted");

/** The picture's date, unless that is of what it shows or of its publication. */
const productionDate = ({ date, document }: DescribedView) =>
  document.dates?.some(
    ({ date: each, role, kind }) => each?.text === date?.text && (role === "depicted" || kind === "publication"),
  )
    ? undefined
    : date;

const production: Events = (view) =>
  event(
    "Production",
    undefined,
    view.creators.map((creator) => eventActor(view, { ...creator, role: creator.function })),
    dateSet("eventDate", productionDate(view)),
  );

const otherDates: Events = (view) =>
  creationDatesOf(view)
    .filter(({ date }) => date?.text !== productionDate(view)?.text)
    .map(({ date, kind }) =>
      event(kind === "publication" ? "Publication" : "Production", joinParts([kind]), dateSet("eventDate", date)),
    );

/** A later print has its own date, and a reproduction its own maker. */
const prints: Events = (view) =>
  photographsOf(view).map(({ code, made, status, creators = [] }) =>
    event(
      "Production",
      joinParts([status === "reproduction" ? "Reproduction" : "Photograph", code], " "),
      status === "reproduction" && creators.map((creator) => eventActor(view, { ...creator, role: creator.function })),
      made?.date?.text !== view.date?.text && dateSet("eventDate", made?.date),
    ),
  );

const parts: Events = (view) =>
  photographsOf(view)
    .flatMap(({ housing, plates = [] }) => [
      ...(housing?.makers ?? []).map((maker) => ({ ...maker, of: "Housing" })),
      ...plates.flatMap(({ makers = [], platemarks = [] }) => [
        ...makers.map((maker) => ({ ...maker, of: "Plate" })),
        ...platemarks.map(({ manufacturer, role }) => ({ actor: manufacturer, role, during: undefined, of: "Plate" })),
      ]),
    ])
    .map(({ actor, role, during, of }) =>
      event(
        "Production",
        of,
        eventActor(view, { actor, role: linkedLabelIn(view)(role) }),
        dateSet("eventDate", during),
      ),
    );

/** The public history of ownership. The acquisition register is staff-only. */
const provenance: Events = (view) => [
  photographsOf(view).map(({ ownership = [] }) =>
    ownership.map(({ owner, relation, during }) =>
      event("Provenance", undefined, eventActor(view, { actor: owner, role: relation }), dateSet("eventDate", during)),
    ),
  ),
  physicalDocumentsOf(view).map(({ history }) =>
    event("Provenance", undefined, lidoElement("eventDescriptionSet", lidoElement("descriptiveNoteValue", history))),
  ),
];

/** Whoever is depicted is a subject. */
const otherNames: Events = (view) =>
  view.document.names?.map(
    (name) =>
      name.function !== "depicted" &&
      event(
        name.function === "owner" || name.function === "previous owner" ? "Provenance" : "(Non-specified)",
        undefined,
        eventActor(view, { ...name, role: name.function }),
        dateSet("eventDate", name.during),
      ),
  );

export const events: Events = (view) =>
  [production, otherDates, prints, parts, provenance, otherNames].map((each) => each(view));
