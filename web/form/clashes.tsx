import { inWords } from "../../src/model/wording.ts";
import { Button } from "../design/button.tsx";
import type { Placed } from "./layout.ts";
import { nameOf } from "./names.ts";
import type { Editing } from "./use-editing.ts";

/** Both versions of each element that someone else saved while this person was typing in it. */
export function Clashes({ editing, layout, by }: { editing: Editing; layout: Placed[]; by?: string }) {
  const clashing = layout.filter(({ name }) => editing.clashes.includes(name));
  if (clashing.length === 0) return null;
  return (
    <div className="notice caution clashes" role="alert">
      <p>
        <strong>{by ?? "Someone else"} saved this record while you were typing.</strong> Choose which to keep, then
        save.
      </p>
      {clashing.map(({ name, element }) => (
        <fieldset key={name} className="clash">
          <legend>{element.label}</legend>
          {Object.entries({ yours: editing.values[name], theirs: editing.stored[name] }).map(([whose, value]) => (
            <div key={whose} className="version">
              <p>{inWords(element, value, nameOf) || <em>Empty</em>}</p>
              <Button onPress={() => editing.settle(name, value)}>Keep {whose}</Button>
            </div>
          ))}
        </fieldset>
      ))}
    </div>
  );
}
