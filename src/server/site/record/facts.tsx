// Shows elements by their declarations alone, so that an element added to the model needs no change here.
import type { ReactNode } from "react";
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { fieldsOf, isFields } from "../../../model/elements/walk.ts";
import type { View } from "../../../model/gate/view.ts";
import { joined } from "../parts/text.tsx";
import { useVisit, type Visit } from "../visit.ts";
import { leafValue } from "./values.tsx";

type Fields = Readonly<Record<string, unknown>>;

interface Scope {
  view: View;
  visit: Visit;
}

interface Part {
  name: string;
  element: Element;
  values: ReactNode[];
}

/** What goes without saying beside a name or a date. */
const unsaid: Record<string, unknown> = { status: "exact", fromStatus: "exact", toStatus: "exact", kind: "exposure" };

function partsOf(elements: Elements, fields: Fields, scope: Scope): Part[] {
  return Object.entries(elements).flatMap(([name, element]) => {
    if (element.automatic || fields[name] === undefined) return [];
    const values = [fields[name]]
      .flat()
      .map((value) =>
        element.type === "group" && isFields(value)
          ? groupValue(element.of, value, scope)
          : leafValue(element, value, scope.view, scope.visit),
      )
      .filter(Boolean);
    return values.length > 0 ? [{ name, element, values }] : [];
  });
}

const without = (fields: Fields, names: readonly string[]) =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));

/** The values that a group is chiefly about, and the names of the parts that this uses up. */
function leadOf(elements: Elements, fields: Fields, scope: Scope): [ReactNode, string[]] | undefined {
  const parts = partsOf(elements, fields, scope);
  const shown = (name: string) => parts.find((part) => part.name === name)?.values[0];
  if (shown("height") && shown("width")) {
    const sides = ["height", "width", "depth"];
    return [joined([joined(sides.map(shown), " × "), shown("unit")], " "), [...sides, "unit"]];
  }
  if (shown("number") && shown("type")) return [joined([shown("type"), shown("number")], ": "), ["type", "number"]];
  // In a group of many parts, such as a tray, no one value speaks for the rest.
  const lead = parts.find(
    ({ element }) =>
      (element.type === "link" && (!element.scheme || element.scheme === "places")) ||
      element.type === "date" ||
      element.searched === "name",
  );
  const simple = parts.every(({ element }) => element.type !== "group") && !("silverNumber" in elements);
  return lead && simple ? [joined(lead.values, ", "), [lead.name]] : undefined;
}

function groupValue(elements: Elements, fields: Fields, scope: Scope): ReactNode {
  const [lead, used] = leadOf(elements, fields, scope) ?? [];
  if (!used) {
    const parts = partsOf(elements, fields, scope);
    return parts.length > 0 && <List parts={parts} className="parts" />;
  }
  const remarks = partsOf(elements, without(fields, used), scope)
    .filter(({ name }) => fields[name] !== unsaid[name])
    .map(({ element, values }) => {
      const speaksForItself = element.type === "text" || element.type === "choice" || element.scheme === "roles";
      return joined([!speaksForItself && scope.visit.term(element.label), joined(values, ", ")], ": ");
    });
  return (
    <>
      {lead} {remarks.length > 0 && <span className="aside">({joined(remarks, "; ")})</span>}
    </>
  );
}

function List({ parts, className }: { parts: Part[]; className: string }) {
  const { term } = useVisit();
  return (
    <dl className={className}>
      {parts.map(({ name, element, values }) => (
        <div key={name}>
          <dt>{term(element.label)}</dt>
          {element.type === "link" || element.type === "choice" ? (
            <dd>{joined(values, " · ")}</dd>
          ) : (
            values.map((value, at) => <dd key={at}>{value}</dd>)
          )}
        </div>
      ))}
    </dl>
  );
}

interface FactsProps {
  view: View;
  /** Default: those of the view's kind. */
  elements?: Elements;
  /** Default: the view's document. */
  values?: Fields;
  /** Elements that the page shows in another place. */
  except?: readonly string[];
}

export function Facts({ view, elements = elementsOf[view.kind], values, except = [] }: FactsProps) {
  const visit = useVisit();
  const parts = partsOf(elements, without(values ?? fieldsOf(view.document), except), { view, visit });
  return parts.length > 0 ? <List parts={parts} className="facts" /> : null;
}
