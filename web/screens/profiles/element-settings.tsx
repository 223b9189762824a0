import { type ReactNode, useState } from "react";
import { z } from "zod";
import type { Element } from "../../../src/model/elements/declare.ts";
import { isAuthorityKind } from "../../../src/model/elements/kinds.ts";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { withDefault, withElementFlag, withLabelText, withValues } from "../../../src/model/profiles/editing.ts";
import { elementsOnFullPath, isPathWithin } from "../../../src/model/profiles/paths.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { Checkbox, LinesInput, Select, TextInput } from "../../design/inputs.tsx";
import { Field } from "../../form/fields/field.tsx";
import { KeepsTypedNames } from "../../form/typed-names.ts";
import { isEmptyValue, parseTypedNumber } from "../../form/values.ts";
import { t } from "../../language/words.ts";
import type { ProfileEditorProps } from "./editor-props.ts";

/** "Housing: Style", in the profile's words. */
export function pathLabel({ labels }: Profile, path: string): string {
  const names = path.split(".");
  return (elementsOnFullPath(path) ?? [])
    .map(({ label }, index) => labels[names.slice(0, index + 2).join(".")]?.label ?? label)
    .join(": ");
}

type Props = ProfileEditorProps & { path: string; element: Element };

/** Edits an element's default with its usual field. An invalid, half-typed value stays in local state. */
function DefaultValueField({ base, own, resolved, kind, change, path, element }: Props) {
  const stored = resolved.defaults[path] ?? undefined;
  const [typed, setTyped] = useState<unknown>(element.repeats ? [stored ?? []].flat() : stored);
  function set(value: unknown) {
    setTyped(value);
    const entries = [value]
      .flat()
      .filter((each) => !isEmptyValue(each))
      .map((each) => (element.type === "number" ? parseTypedNumber(String(each)) : each));
    const { data } = element.schema.safeParse(element.repeats ? entries : entries[0]);
    change(withDefault(base, own, path, isEmptyValue(data) ? undefined : z.json().parse(data)));
  }
  const isNameTooLong = element.type === "link" && !isEmptyValue(typed) && stored === undefined;
  const overrides = {
    label: t("Default"),
    help: t("What a new record starts with."),
    extraValues: resolved.values[path],
  };
  return (
    <KeepsTypedNames value>
      <Field
        startsWithEntry
        kind={kind}
        path={path.slice(kind.length + 1)}
        element={{ ...element, ...overrides, staffOnly: false }}
        value={typed}
        onChange={set}
      />
      {isNameTooLong && (
        <p className="field-note warning">
          {t("Add so long a name under Names and terms first, then choose it here.")}
        </p>
      )}
    </KeepsTypedNames>
  );
}

function Settings(props: Props) {
  const { base, own, resolved, kind, change, path, element } = props;
  const isShared = isAuthorityKind(kind);
  const isAlwaysStaffOnly = elementsOnFullPath(path)?.some(({ staffOnly }) => staffOnly);
  const flagProps = (list: "hidden" | "required" | "staffOnly") => ({
    checked: resolved[list].includes(path),
    onChange: (on: boolean) => change(withElementFlag(base, own, list, path, on)),
  });
  const textProps = (part: "label" | "help") => ({
    defaultValue: own.labels[path]?.[part],
    placeholder: base.labels[path]?.[part] ?? element[part],
    onChange: ({ target }: { target: { value: string } }) => change(withLabelText(base, own, path, part, target.value)),
  });
  const isHidden = resolved.hidden.includes(path);
  return (
    <>
      <div className="row element-flags">
        <Checkbox label={t("Hidden")} {...flagProps("hidden")} />
        {!isShared && (
          <>
            <Checkbox label={t("Required")} {...flagProps("required")} />
            <Checkbox
              label={t("Staff only")}
              {...flagProps("staffOnly")}
              {...(isAlwaysStaffOnly && { checked: true, disabled: true })}
            />
          </>
        )}
      </div>
      {isHidden && resolved.required.some((each) => isPathWithin(each, path)) && (
        <p className="field-note warning">{t("It stays on the forms for as long as it is required.")}</p>
      )}
      {isHidden && !isShared && !isAlwaysStaffOnly && !resolved.staffOnly.includes(path) && (
        <p className="field-note warning">
          {t("Values that it already has stay public, unless it is staff only too.")}
        </p>
      )}
      <TextInput label={t("Label")} {...textProps("label")} />
      <TextInput label={t("Help")} {...textProps("help")} />
      {element.type === "choice" && element.open && (
        <LinesInput
          label={t("More values")}
          help={t("One on each line.")}
          lines={own.values[path] ?? []}
          onChange={(values) => change(withValues(own, path, values))}
        />
      )}
      {element.type !== "group" && <DefaultValueField {...props} />}
    </>
  );
}

/** A profile's settings for an element or one of its parts. `children` are rendered after them. */
export function ElementSettings({ children, ...props }: ProfileEditorProps & { path: string; children: ReactNode }) {
  const [path, setPath] = useState(props.path);
  const element = elementsOnFullPath(path)?.at(-1);
  const parts = describeElements([props.kind]).filter((each) => isPathWithin(each.path, props.path) && !each.automatic);
  return (
    <div className="element-settings stack">
      {parts.length > 1 && (
        <Select label={t("Settings of")} value={path} onChange={({ target }) => setPath(target.value)}>
          {parts.map((each) => (
            <option key={each.path} value={each.path}>
              {pathLabel(props.resolved, each.path)}
            </option>
          ))}
        </Select>
      )}
      {element && <Settings key={path} {...props} path={path} element={element} />}
      {children}
    </div>
  );
}
