import { elementsOf } from "../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../model/elements/declare.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { ElementList } from "../record/element-list.tsx";
import { HousingDiagram } from "./diagram.tsx";

export const daguerreotypesOf = ({ physicalImages }: View) =>
  physicalImages
    .filter((image) => image.kind === "photograph")
    .filter(({ document }) => document.housing || document.plates);

interface Panel {
  title: string;
  elements: Elements;
  values: Record<string, unknown>;
}

/** A part of the object gets a panel of its own; a size or a list of makers stays among its part's facts. */
const isPart = (element: Element) => element.type === "group" && !element.of.height && !element.of.actor;

function panelsOf(element: Element, value: unknown, term: (label: string) => string, prefix = ""): Panel[] {
  if (element.type !== "group") return [];
  const entries = [value].flat().filter(isPlainObject);
  return entries.flatMap((fields, index) => {
    const name = term(element.repeats ? element.label.replace(/s$/, "") : element.label);
    const title = prefix + (entries.length > 1 ? `${name} ${index + 1}` : name);
    const declared = Object.entries(element.of);
    const elements = Object.fromEntries(declared.filter(([, each]) => !isPart(each)));
    const parts = declared.filter(([, each]) => isPart(each));
    return [
      ...(Object.keys(fields).some((key) => key in elements) ? [{ title, elements, values: fields }] : []),
      ...parts.flatMap(([key, part]) => panelsOf(part, fields[key], term, entries.length > 1 ? `${title}: ` : prefix)),
    ];
  });
}

/** The housing, plates and platemarks of a daguerreotype. */
export function Housing({ photograph }: { photograph: View<"photograph"> }) {
  const { words, term } = usePageContext();
  const { housing, plates } = photograph.document;
  const panels = [
    ...panelsOf(elementsOf.photograph.housing, housing, term),
    ...panelsOf(elementsOf.photograph.plates, plates, term),
  ];
  return (
    <section className="band">
      <h2>
        {words.object} {photograph.code && <span className="code">{photograph.code}</span>}
      </h2>
      <div className="object">
        <HousingDiagram photograph={photograph} />
        <div className="panels">
          {panels.map(({ title, elements, values }) => (
            <section key={title}>
              <h3 className="label">{title}</h3>
              <ElementList view={photograph} elements={elements} values={values} />
            </section>
          ))}
        </div>
      </div>
    </section>
  );
}
