import "./form.css";
import { useState } from "react";
import type { Kind } from "../../src/model/elements/kinds.ts";
import type { Reference } from "../../src/model/gate/view.ts";
import { Link } from "../app/location.tsx";
import { Button } from "../design/button.tsx";
import { Field } from "./fields/field.tsx";
import type { Placed } from "./layout.ts";
import { nameOf } from "./names.ts";
import { inWords, isBlank, type Values } from "./values.ts";

export interface Inheritance {
  inherited: Values;
  inheritedFrom: Partial<Record<string, Reference>>;
}

interface Props {
  kind: Kind;
  layout: Placed[];
  values: Values;
  onChange(name: string, value: unknown): void;
  inheritance?: Inheritance;
}

/** Lists that nearly every picture has an entry in. */
const usual: readonly unknown[] = ["date", "creator", "dimensions", "geographical location"];

/** The fields of a record: those that come first or have a value, and the rest on request. */
export function Fields({ kind, layout, values, onChange, inheritance }: Props) {
  const [showsRest, setShowsRest] = useState(false);
  const [filled] = useState(() => new Set<string>());
  // A field stays where it is while it is being emptied or filled.
  if (!showsRest) for (const { name } of layout) if (!isBlank(values[name])) filled.add(name);
  const isUp = ({ name, first }: Placed) => first || filled.has(name);
  const rest = layout.filter((placed) => !isUp(placed));

  const field = ({ name, element }: Placed) => {
    const from = isBlank(values[name]) ? inheritance?.inheritedFrom[name] : undefined;
    const inherited = from && inWords(element, inheritance?.inherited[name], nameOf);
    return (
      <div key={name} data-element={name}>
        <Field
          kind={kind}
          path={name}
          element={element}
          value={values[name]}
          ready={usual.includes(element.core) && !inherited}
          onChange={(value) => onChange(name, value)}
        >
          {from && inherited && (
            <p className="inherited">
              {inherited}{" "}
              <span className="aside">
                inherited from <Link to={`/records/${from.id}`}>{from.label}</Link>
              </span>
            </p>
          )}
        </Field>
      </div>
    );
  };
  return (
    <div className="fields">
      {layout.filter(({ first }) => first).map(field)}
      {layout.filter((placed) => !placed.first && isUp(placed)).map(field)}
      {rest.length > 0 && (
        <div className="rest">
          <Button
            tone="link"
            icon={showsRest ? "up" : "down"}
            aria-expanded={showsRest}
            onPress={() => setShowsRest(!showsRest)}
          >
            {showsRest ? "Fewer elements" : `More elements (${rest.length})`}
          </Button>
        </div>
      )}
      {showsRest && rest.map(field)}
    </div>
  );
}
