// One actor in EAC-CPF 2.0. The numbers are those of ISAAR(CPF).
import type { Document } from "../../model/elements/by-kind.ts";
import type { DateValue } from "../../model/elements/declare.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { joinParts } from "../../standards/text-parts.ts";
import { actorUris, conceptUris, displayBoundsOf, lifeSpanOf, urnOf } from "../common/linked-data.ts";
import { paragraphsOf } from "../common/view-values.ts";
import { element, schemaLocation, type XmlContent, type XmlElement } from "../xml/element.ts";
import { optionalElement } from "../xml/optional.ts";

const EAC = "https://archivists.org/ns/eac/v2";
const EAC_SCHEMA = "https://eac.staatsbibliothek-berlin.de/schema/v2/eac.xsd";

type Actor = View<"actor">;
type Section = (view: Actor) => XmlContent;

const part = (name: string, ...content: XmlContent[]) => optionalElement(name, {}, content);

const descriptiveNote = (text: string | undefined) => part("descriptiveNote", part("p", text));

/** The wording is kept whole, with the bounds beside it, since "c. 1820-1890" cannot be cut into two dates safely. */
function dateElement(date: DateValue | undefined): XmlContent {
  if (!date) return undefined;
  const { earliest, latest } = displayBoundsOf(date);
  const [, from, to] = /^(\d{4}) ?[-–] ?(\d{4})$/.exec(date.text) ?? [];
  if (from && from === earliest && to === latest)
    return part(
      "dateRange",
      element("fromDate", { standardDate: from }, from),
      element("toDate", { standardDate: to }, to),
    );
  return optionalElement(
    "date",
    earliest === latest ? { standardDate: earliest } : { notBefore: earliest, notAfter: latest },
    date.text,
  );
}

const entityTypeOf = ({ type }: Document<"actor">) =>
  type === "corporation" ? "corporateBody" : type === "person" || type === "family" ? type : undefined;

const maintenanceEvent = (type: string, time: string) =>
  element(
    "maintenanceEvent",
    { maintenanceEventType: type },
    element("agent", { agentType: "unknown" }),
    element("eventDateTime", { standardDateTime: time }, time),
  );

/** 5.4. Who saved the record is staff-only. */
const control = ({ id, created, modified, document, access }: Actor, agency: string) =>
  element(
    "control",
    {
      maintenanceStatus: modified === created ? "new" : "revised",
      publicationStatus: access.record ? "published" : "inProcess",
    },
    part("recordId", id),
    part("maintenanceAgency", element("agencyName", {}, agency)),
    part(
      "maintenanceHistory",
      maintenanceEvent("created", created),
      modified !== created && maintenanceEvent("revised", modified),
    ),
    document.descriptionLanguage &&
      element("languageDeclaration", {
        languageCode: document.descriptionLanguage,
        scriptCode: document.descriptionScript,
      }),
    part("otherRecordId", document.identifier),
    actorUris(document).map((uri) => optionalElement("otherRecordId", { localType: "URI" }, uri)),
  );

const names = (list: string[] | undefined, localType: string) =>
  list?.map((name) => optionalElement("nameEntry", { status: "alternative", localType }, part("part", name)));

/** 5.1. The schema demands one of three types; where the catalogue has none of them, the record says so. */
const identity: Section = ({ document }) =>
  part(
    "identity",
    element("entityType", { value: entityTypeOf(document) ?? "person" }),
    element("nameEntry", { status: "authorized" }, part("part", document.name) ?? part("part", "Unnamed")),
    names(document.parallelNames, "parallel"),
    names(document.standardNames, "standardised"),
    names(document.otherNames, "other"),
    !entityTypeOf(document) &&
      part(
        "otherEntityTypes",
        part("otherEntityType", part("term", joinParts([document.type]) || "type not recorded")),
      ),
    document.corporateIdentifiers?.map((identifier) => part("identityId", identifier)),
  );

/** The schema lets a place name carry an address, but not a term. */
function concept(name: string, { linked }: Actor, id: string | undefined): XmlContent {
  const record = linked[id ?? ""];
  return (
    record?.kind === "concept" &&
    optionalElement(
      name,
      { valueURI: name === "term" ? undefined : conceptUris(record.document)[0] },
      record.document.label,
    )
  );
}

const nationalities: Section = (view) =>
  part(
    "demographicDescriptions",
    view.document.nationalities?.map((id) =>
      optionalElement("demographicDescription", { localType: "nationality" }, concept("term", view, id)),
    ),
  );

/** 5.2.5: a body has functions, a person occupations. */
const functions: Section = (view) => {
  const name = view.document.type === "corporation" ? "function" : "occupation";
  return part(
    `${name}s`,
    view.document.functions?.map((id) => part(name, concept("term", view, id))),
  );
};

/** 5.2.3. */
const places: Section = (view) => {
  const place = (id: string | undefined, role: string, during?: DateValue) => {
    const name = concept("placeName", view, id);
    return name && part("place", name, part("placeRole", role), dateElement(during));
  };
  return part(
    "places",
    view.document.places?.map((each) => place(each.place, "place of work", each.during)),
    view.document.countries?.map((id) => place(id, "country")),
  );
};

/** 5.2.1, once for each source. */
const existence: Section = ({ document }) => {
  const stated = document.existence?.filter(({ date }) => date) ?? [];
  const all = stated.length > 0 ? stated : [{ date: lifeSpanOf(document), source: undefined }];
  return [
    all.map(({ date, source }) => dateElement(date) && part("existDates", dateElement(date), descriptiveNote(source))),
    optionalElement("existDates", { localType: "active" }, dateElement(document.active)),
  ];
};

/** 5.2.2. */
const history: Section = ({ document }) =>
  part(
    "biogHist",
    paragraphsOf(document.biography).map((text) => part("p", text)),
  );

/** 5.3. */
const relations: Section = (view) =>
  view.document.relations?.map(({ actor = "", role, during }) => {
    const other = view.linked[actor];
    if (other?.kind !== "actor") return undefined;
    const attributes = { targetType: entityTypeOf(other.document) ?? "agent", valueURI: urnOf(other.id) };
    const target = optionalElement("targetEntity", attributes, part("part", other.document.name));
    return target && part("relation", target, dateElement(during), part("targetRole", linkedLabelIn(view)(role)));
  });

export const eacElement = (view: Actor, agency: string): XmlElement =>
  element(
    "eac",
    { xmlns: EAC, ...schemaLocation(EAC, EAC_SCHEMA), audience: view.access.record ? undefined : "internal" },
    control(view, agency),
    part(
      "cpfDescription",
      identity(view),
      part(
        "description",
        [nationalities, functions, places, existence, history].map((section) => section(view)),
      ),
      part("relations", relations(view)),
    ),
  );
