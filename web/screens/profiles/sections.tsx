import { useState } from "react";
import { flushSync } from "react-dom";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import type { Elements } from "../../../src/model/elements/declare.ts";
import { withElementIn, withElementMoved, withLayout } from "../../../src/model/profiles/editing.ts";
import { configuredLayout, type FormDepth } from "../../../src/model/profiles/form.ts";
import { isPathWithin } from "../../../src/model/profiles/paths.ts";
import type { FormLayout } from "../../../src/model/profiles/profile.ts";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { Select } from "../../design/inputs.tsx";
import { t, term } from "../../language/words.ts";
import type { ProfileEditorProps } from "./editor-props.ts";
import { ElementSettings, pathLabel } from "./element-settings.tsx";

function settingsSummary({ resolved }: ProfileEditorProps, path: string): string {
  const appliesIn = (paths: string[]) => paths.some((each) => isPathWithin(each, path));
  const defaults = Object.keys(resolved.defaults).filter((each) => resolved.defaults[each] !== null);
  return [
    resolved.hidden.includes(path) && "hidden",
    appliesIn(resolved.required) && "required",
    appliesIn(resolved.staffOnly) && t("staff only"),
    appliesIn(defaults) && t("has a default"),
    appliesIn(Object.keys(resolved.values)) && t("more values"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The sections of one form with their elements, followed by the elements that are in no section. */
export function Sections({ depth, ...editorProps }: ProfileEditorProps & { depth: FormDepth }) {
  const { own, resolved, kind, change } = editorProps;
  const [opened, setOpened] = useState<string>();
  const layout = configuredLayout(resolved, kind, depth);
  const { sections } = layout;
  const setLayout = (next: FormLayout) => change(withLayout(own, kind, depth, next));
  const elements: Elements = elementsOf[kind];
  const unplaced = Object.keys(elements).filter(
    (name) => name !== "local" && !elements[name]?.automatic && !sections.some((each) => each.elements.includes(name)),
  );

  const row = (name: string, section?: number) => {
    const path = `${kind}.${name}`;
    const label = pathLabel(resolved, path);
    const moveButton = (direction: "up" | "down", by: -1 | 1) => (
      <Button
        tone="quiet"
        icon={direction}
        id={`${direction}:${name}`}
        aria-label={t("Move {label} {direction, select, up {up} other {down}}", { label, direction })}
        onPress={() => {
          // Moving to another section remounts the button, so the focus has to be restored.
          flushSync(() => setLayout(withElementMoved(layout, name, by)));
          document.getElementById(`${direction}:${name}`)?.focus();
        }}
      />
    );
    return (
      <li key={name}>
        <div className="settings-row">
          <button type="button" aria-expanded={opened === name} onClick={() => setOpened(opened === name ? "" : name)}>
            <Icon name={opened === name ? "down" : "right"} />
            <span className={resolved.hidden.includes(path) ? "hidden-element" : undefined}>{term(label)}</span>{" "}
            <span className="muted">{settingsSummary(editorProps, path)}</span>
          </button>
          {section !== undefined && moveButton("up", -1)}
          {section !== undefined && moveButton("down", 1)}
        </div>
        {opened === name && (
          <ElementSettings {...editorProps} path={path}>
            <Select
              label={t("Section")}
              value={section ?? ""}
              onChange={({ target }) =>
                setLayout(withElementIn(layout, name, target.value ? Number(target.value) : undefined))
              }
            >
              {sections.map(({ title }, index) => (
                <option key={index} value={index}>
                  {title}
                </option>
              ))}
              <option value="">{t("None")}</option>
            </Select>
          </ElementSettings>
        )}
      </li>
    );
  };
  return (
    <>
      {sections.map(({ title, elements }, index) => (
        <div key={index} className="settings-section">
          <div className="settings-row">
            <input
              className="input section-title"
              aria-label={t("Title of section {number}", { number: index + 1 })}
              value={title}
              onChange={({ target }) =>
                setLayout({ ...layout, sections: sections.with(index, { title: target.value, elements }) })
              }
            />
            <Button
              tone="quiet"
              icon="close"
              aria-label={t("Remove section {title}", { title })}
              onPress={() => setLayout({ ...layout, sections: sections.toSpliced(index, 1) })}
            />
          </div>
          <ul>{elements.map((name) => row(name, index))}</ul>
          {elements.length === 0 && <p className="muted">{t("Open a field and choose this section for it.")}</p>}
        </div>
      ))}
      <div>
        <Button
          tone="link"
          icon="add"
          onPress={() =>
            setLayout({
              ...layout,
              sections: [...sections, { title: t("Section {number}", { number: sections.length + 1 }), elements: [] }],
            })
          }
        >
          {t("Add a section")}
        </Button>
      </div>
      <details className="settings-section">
        <summary>
          {depth === "full" ? t("Under “More fields”") : t("Only on the full form")} ({unplaced.length})
        </summary>
        <ul>{unplaced.map((name) => row(name))}</ul>
      </details>
    </>
  );
}
