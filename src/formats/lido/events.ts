// What happened to the object: its making, the making of its parts, its publication and its owners.
import { nameIn } from "../../model/gate/view.ts";
import { joined } from "../../standards/sepiades/remarks.ts";
import { type Described, holdersOf, photographsOf } from "../exchange/wording.ts";
import { type Content, element } from "../xml/element.ts";
import { appellation, dateSet, eventActor, part, term } from "./parts.ts";

type Events = (view: Described) => Content;

/** An event of which nothing is known but its type and name is left out. */
function event(type: string, name: string | undefined, ...facts: Content[]): Content {
  const known = element("facts", {}, facts).children;
  return (
    known.length > 0 &&
    part("eventSet", part("event", part("eventType", term(type)), appellation("eventName", name), known))
  );
}

const datesOfMaking = ({ document }: Described) => (document.dates ?? []).filter(({ role }) => role !== "depicted");

/** The picture's date, unless that is of what it shows or of its publication. */
const productionDate = ({ date, document }: Described) =>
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
  datesOfMaking(view)
    .filter(({ date }) => date?.text !== productionDate(view)?.text)
    .map(({ date, kind }) =>
      event(kind === "publication" ? "Publication" : "Production", joined([kind]), dateSet("eventDate", date)),
    );

/** A later print has its own date, and a reproduction its own maker. */
const prints: Events = (view) =>
  photographsOf(view).map(({ code, made, status, creators = [] }) =>
    event(
      "Production",
      joined([status === "reproduction" ? "Reproduction" : "Photograph", code], " "),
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
      event("Production", of, eventActor(view, { actor, role: nameIn(view)(role) }), dateSet("eventDate", during)),
    );

/** The public history of ownership. The acquisition register is staff-only. */
const provenance: Events = (view) => [
  photographsOf(view).map(({ ownership = [] }) =>
    ownership.map(({ owner, relation, during }) =>
      event("Provenance", undefined, eventActor(view, { actor: owner, role: relation }), dateSet("eventDate", during)),
    ),
  ),
  holdersOf(view).map(({ history }) =>
    event("Provenance", undefined, part("eventDescriptionSet", part("descriptiveNoteValue", history))),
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
