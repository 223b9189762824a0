import "../form.css";
import { useState } from "react";
import type { Hint } from "../../../src/model/api/forms.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import type { Reference } from "../../../src/model/gate/view.ts";
import { inWords } from "../../../src/model/wording.ts";
import { Link } from "../../app/location.tsx";
import { Hints } from "../hints.tsx";
import type { Placed } from "../layout.ts";
import { MoreElements } from "../more-elements.tsx";
import { nameOf } from "../names.ts";
import type { Advice } from "../use-advice.ts";
import { isBlank, type Values } from "../values.ts";
import { Field } from "./field.tsx";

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
  advice?: Advice;
}

/** Lists that nearly every picture has an entry in. */
const usual: readonly unknown[] = ["date", "creator", "dimensions", "geographical location"];

const keyOf = ({ section, name, share }: Placed) => [section, name, share?.key].join("/");

/** The fields of a record: those that come first or have a value, and the rest on request. */
export function Fields({ kind, layout, values, onChange, inheritance, advice }: Props) {
  const [showsRest, setShowsRest] = useState(false);
  const [filled] = useState(() => new Set<string>());
  const heldBy = ({ name, share }: Placed) => (share ? share.read(values[name]) : values[name]);
  // A field stays where it is while it is being emptied or filled.
  if (!showsRest) for (const each of layout) if (inWords(each.element, heldBy(each), nameOf)) filled.add(keyOf(each));
  const first = layout.filter((placed) => placed.first);
  const raised = layout.filter((placed) => !placed.first && filled.has(keyOf(placed)));
  const rest = layout.filter((placed) => !placed.first && !raised.includes(placed));
  const sections = [...new Set(first.map(({ section }) => section))];

  const homeOf = ({ path }: Hint) => [...first, ...raised].find(({ name }) => name === path.split(".")[1]);
  const hintsAt = (placed: Placed | undefined) =>
    advice && <Hints hints={advice.hints.filter((hint) => homeOf(hint) === placed)} onFix={advice.fix} />;

  const field = (placed: Placed) => {
    const { name, element, share } = placed;
    const from = isBlank(values[name]) ? inheritance?.inheritedFrom[name] : undefined;
    const inherited = from && inWords(element, inheritance?.inherited[name], nameOf);
    const isWanted = usual.includes(element.core) || element.required || (placed.first && !element.core);
    const isContinued = !share && placed.first && first.find((each) => each.name === name) !== placed;
    return (
      <div key={keyOf(placed)} data-element={name} className={isContinued ? "continued" : undefined}>
        <Field
          kind={kind}
          path={share?.key ? "local.value" : name}
          element={element}
          value={heldBy(placed)}
          ready={isWanted && !inherited && (placed.section !== undefined || usual.includes(element.core))}
          onChange={(value) => onChange(name, share ? share.write(values[name], value) : value)}
        >
          {from && inherited && (
            <p className="inherited">
              {inherited}{" "}
              <span className="aside">
                inherited from <Link to={`/records/${from.id}`}>{from.label}</Link>
              </span>
            </p>
          )}
          {hintsAt(placed)}
        </Field>
      </div>
    );
  };
  const heading = (title: string | undefined) =>
    title &&
    sections.length > 1 && (
      <h2 key={title} className="form-section">
        {title}
      </h2>
    );
  return (
    <div className="fields">
      {sections.flatMap((title) => [heading(title), ...first.filter(({ section }) => section === title).map(field)])}
      {raised.length > 0 && heading("Further elements")}
      {raised.map(field)}
      {hintsAt(undefined)}
      {rest.length > 0 && <MoreElements count={rest.length} shown={showsRest} onShow={setShowsRest} />}
      {showsRest && rest.map(field)}
    </div>
  );
}
