// Shows elements by their declarations alone, so that an element added to the model needs no change here.

import type { ReactNode } from "react";
import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { fieldsOf, isPlainObject } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { primaryLanguage } from "../../model/parallel-texts.ts";
import { managedByOf, publisherOf } from "../../standards/queensland/statements.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { descriptionIn, headingOf, referenceCodeOf } from "../parts/labels.ts";
import { joinNodes } from "../parts/text.tsx";
import { languageOf } from "../words/languages.ts";
import { renderValue } from "./values.tsx";

type Fields = Readonly<Record<string, unknown>>;

interface Scope {
  view: View;
  context: PageContext;
}

interface RenderedElement {
  name: string;
  element: Element;
  values: ReactNode[];
}

/** Usual values, which are not worth showing beside a name or a date. */
const impliedValues: Record<string, unknown> = {
  status: "exact",
  fromStatus: "exact",
  toStatus: "exact",
  kind: "exposure",
};

function renderElements(elements: Elements, fields: Fields, scope: Scope): RenderedElement[] {
  return Object.entries(elements).flatMap(([name, element]) => {
    if (element.automatic || fields[name] === undefined) return [];
    const values = [fields[name]]
      .flat()
      .map((value) =>
        element.type === "group" && isPlainObject(value)
          ? groupValue(element.of, value, scope)
          : renderValue(element, value, scope.view, scope.context),
      )
      .filter(Boolean);
    return values.length > 0 ? [{ name, element, values }] : [];
  });
}

const omitFields = (fields: Fields, names: readonly string[]) =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));

/** A group's main value, such as its size or its name, and the names of the elements that it was made from. */
function mainValueOf(elements: Elements, fields: Fields, scope: Scope): [ReactNode, string[]] | undefined {
  const parts = renderElements(elements, fields, scope);
  const shown = (name: string) => parts.find((part) => part.name === name)?.values[0];
  if (shown("height") && shown("width")) {
    const sides = ["height", "width", "depth"];
    return [joinNodes([joinNodes(sides.map(shown), " × "), shown("unit")], " "), [...sides, "unit"]];
  }
  if (shown("number") && shown("type")) return [joinNodes([shown("type"), shown("number")], ": "), ["type", "number"]];
  // In a group of many parts, such as a tray, no single value is the main one.
  const lead = parts.find(
    ({ element }) =>
      (element.type === "link" && (!element.scheme || element.scheme === "places")) ||
      element.type === "date" ||
      element.searched === "name",
  );
  const simple = parts.every(({ element }) => element.type !== "group") && !("silverNumber" in elements);
  return lead && simple ? [joinNodes(lead.values, ", "), [lead.name]] : undefined;
}

function groupValue(elements: Elements, fields: Fields, scope: Scope): ReactNode {
  const [lead, used] = mainValueOf(elements, fields, scope) ?? [];
  if (!used) {
    const parts = renderElements(elements, fields, scope);
    return parts.length > 0 && <List parts={parts} className="parts" />;
  }
  const remarks = renderElements(elements, omitFields(fields, used), scope)
    .filter(({ name }) => fields[name] !== impliedValues[name])
    .map(({ element, values }) => {
      const needsNoLabel = element.type === "text" || element.type === "choice" || element.scheme === "roles";
      return joinNodes([!needsNoLabel && scope.context.term(element.label), joinNodes(values, ", ")], ": ");
    });
  return (
    <>
      {lead} {remarks.length > 0 && <span className="aside">({joinNodes(remarks, "; ")})</span>}
    </>
  );
}

function List({ parts, className }: { parts: RenderedElement[]; className: string }) {
  const { term } = usePageContext();
  return (
    <dl className={className}>
      {parts.map(({ name, element, values }) => (
        <div key={name}>
          <dt>{term(element.label)}</dt>
          {element.type === "link" || element.type === "choice" ? (
            <dd>{joinNodes(values, " · ")}</dd>
          ) : (
            values.map((value, index) => <dd key={index}>{value}</dd>)
          )}
        </div>
      ))}
    </dl>
  );
}

interface ElementListProps {
  view: View;
  /** Default: those of the view's kind. */
  elements?: Elements;
  /** Default: the view's document. */
  values?: Fields;
  /** Elements that the page shows in another place. */
  except?: readonly string[];
}

/** Leaves out the texts that the page shows above, and the descriptions that its other language versions show. */
function withoutShownTexts(fields: Fields, view: View, context: PageContext): Fields {
  if (view.kind !== "item" && view.kind !== "grouping" && view.kind !== "collection") return fields;
  const shown = [view.title, headingOf(view, context), descriptionIn(view, context)?.text];
  const otherTitles = view.document.otherTitles?.filter(({ title, note }) => note || !shown.includes(title));
  const otherDescriptions = view.document.otherDescriptions?.filter(
    ({ description, language }) => !shown.includes(description) && !languageOf(primaryLanguage(language) ?? null),
  );
  return { ...fields, otherTitles, otherDescriptions };
}

export function ElementList({ view, elements = elementsOf[view.kind], values, except = [] }: ElementListProps) {
  const context = usePageContext();
  const fields = withoutShownTexts(values ?? fieldsOf(view.document), view, context);
  const parts = renderElements(elements, omitFields(fields, except), { view, context });
  return parts.length > 0 ? <List parts={parts} className="facts" /> : null;
}

/** Picture Queensland says these of every image. */
const defaultStatementsOf = (view: View) =>
  view.kind === "item" &&
  view.standard === "queensland" && { publisher: publisherOf(view), managedBy: managedByOf(view) };

/** An item's elements, less those that its page shows in other places. */
export const ItemDetails = ({ view }: { view: View }) => (
  <ElementList
    view={view}
    values={{ ...view.document, ...defaultStatementsOf(view), code: referenceCodeOf(view), creators: view.creators }}
    except={["title", "description", "copyright", "authorisation", "advisory", "imageLabel"]}
  />
);
