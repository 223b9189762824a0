import { useState } from "react";
import { flushSync } from "react-dom";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import type { Elements } from "../../../src/model/elements/declare.ts";
import { withElementIn, withElementMoved, withLayout } from "../../../src/model/profiles/editing.ts";
import { chosenLayout, type Depth } from "../../../src/model/profiles/form.ts";
import { liesUnder } from "../../../src/model/profiles/paths.ts";
import type { Layout } from "../../../src/model/profiles/profile.ts";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { Select } from "../../design/inputs.tsx";
import { ElementSettings, labelAlong } from "./element-settings.tsx";
import type { Shaping } from "./shaping.ts";

function marksOn({ whole }: Shaping, path: string): string {
  const under = (paths: string[]) => paths.some((each) => liesUnder(each, path));
  const defaults = Object.keys(whole.defaults).filter((each) => whole.defaults[each] !== null);
  return [
    whole.hidden.includes(path) && "hidden",
    under(whole.required) && "required",
    under(whole.staffOnly) && "staff only",
    under(defaults) && "has a default",
    under(Object.keys(whole.values)) && "more values",
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The sections of one form with their elements, and then the elements that stand in none. */
export function Sections({ depth, ...shaping }: Shaping & { depth: Depth }) {
  const { own, whole, kind, change } = shaping;
  const [opened, setOpened] = useState<string>();
  const layout = chosenLayout(whole, kind, depth);
  const { sections } = layout;
  const lay = (next: Layout) => change(withLayout(own, kind, depth, next));
  const elements: Elements = elementsOf[kind];
  const unplaced = Object.keys(elements).filter(
    (name) => name !== "local" && !elements[name]?.automatic && !sections.some((each) => each.elements.includes(name)),
  );

  const row = (name: string, section?: number) => {
    const path = `${kind}.${name}`;
    const label = labelAlong(whole, path);
    const arrow = (way: "up" | "down", by: -1 | 1) => (
      <Button
        tone="quiet"
        icon={way}
        id={`${way}:${name}`}
        aria-label={`Move ${label} ${way}`}
        onPress={() => {
          // In another section the button is a new one, and the focus must follow it.
          flushSync(() => lay(withElementMoved(layout, name, by)));
          document.getElementById(`${way}:${name}`)?.focus();
        }}
      />
    );
    return (
      <li key={name}>
        <div className="shape-row">
          <button type="button" aria-expanded={opened === name} onClick={() => setOpened(opened === name ? "" : name)}>
            <Icon name={opened === name ? "down" : "right"} />
            <span className={whole.hidden.includes(path) ? "struck" : undefined}>{label}</span>{" "}
            <span className="aside">{marksOn(shaping, path)}</span>
          </button>
          {section !== undefined && arrow("up", -1)}
          {section !== undefined && arrow("down", 1)}
        </div>
        {opened === name && (
          <ElementSettings {...shaping} path={path}>
            <Select
              label="Section"
              value={section ?? ""}
              onChange={({ target }) =>
                lay(withElementIn(layout, name, target.value ? Number(target.value) : undefined))
              }
            >
              {sections.map(({ title }, at) => (
                <option key={at} value={at}>
                  {title}
                </option>
              ))}
              <option value="">None</option>
            </Select>
          </ElementSettings>
        )}
      </li>
    );
  };
  return (
    <>
      {sections.map(({ title, elements }, at) => (
        <div key={at} className="shape-section">
          <div className="shape-row">
            <input
              className="input section-title"
              aria-label={`Title of section ${at + 1}`}
              value={title}
              onChange={({ target }) =>
                lay({ ...layout, sections: sections.with(at, { title: target.value, elements }) })
              }
            />
            <Button
              tone="quiet"
              icon="close"
              aria-label={`Remove section ${title}`}
              onPress={() => lay({ ...layout, sections: sections.toSpliced(at, 1) })}
            />
          </div>
          <ul>{elements.map((name) => row(name, at))}</ul>
          {elements.length === 0 && <p className="aside">Open an element and choose this section for it.</p>}
        </div>
      ))}
      <div>
        <Button
          tone="link"
          icon="add"
          onPress={() =>
            lay({ ...layout, sections: [...sections, { title: `Section ${sections.length + 1}`, elements: [] }] })
          }
        >
          Add a section
        </Button>
      </div>
      <details className="shape-section">
        <summary>
          {depth === "full" ? "Under “More elements”" : "Only on the full form"} ({unplaced.length})
        </summary>
        <ul>{unplaced.map((name) => row(name))}</ul>
      </details>
    </>
  );
}
