import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { isFields } from "../../../model/elements/walk.ts";
import type { View } from "../../../model/gate/view.ts";
import { Facts } from "../record/facts.tsx";
import { useVisit } from "../visit.ts";
import { Diagram } from "./diagram.tsx";

export const objectsOf = ({ physicalImages }: View) =>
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

function panelsOf(element: Element, held: unknown, term: (label: string) => string, of = ""): Panel[] {
  if (element.type !== "group") return [];
  const entries = [held].flat().filter(isFields);
  return entries.flatMap((fields, at) => {
    const name = term(element.repeats ? element.label.replace(/s$/, "") : element.label);
    const title = of + (entries.length > 1 ? `${name} ${at + 1}` : name);
    const declared = Object.entries(element.of);
    const elements = Object.fromEntries(declared.filter(([, each]) => !isPart(each)));
    const parts = declared.filter(([, each]) => isPart(each));
    return [
      ...(Object.keys(fields).some((key) => key in elements) ? [{ title, elements, values: fields }] : []),
      ...parts.flatMap(([key, part]) => panelsOf(part, fields[key], term, entries.length > 1 ? `${title}: ` : of)),
    ];
  });
}

/** The housing, plates and platemarks of a daguerreotype. */
export function Housing({ photograph }: { photograph: View<"photograph"> }) {
  const { words, term } = useVisit();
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
        <Diagram photograph={photograph} />
        <div className="panels">
          {panels.map(({ title, elements, values }) => (
            <section key={title}>
              <h3 className="label">{title}</h3>
              <Facts view={photograph} elements={elements} values={values} />
            </section>
          ))}
        </div>
      </div>
    </section>
  );
}
