import { useState } from "react";
import type { LocalElement } from "../../../src/model/profiles/profile.ts";
import { Button } from "../../design/button.tsx";
import { Checkbox, LinesInput, TextInput } from "../../design/inputs.tsx";
import { t } from "../../language/words.ts";
import type { ProfileEditorProps } from "./editor-props.ts";

/** A local element cannot be renamed, since its values are stored under its name. */
export function LocalElements({ own, kind, change }: ProfileEditorProps & Pick<LocalElement, "kind">) {
  const [typed, setTyped] = useState("");
  const name = typed.trim();
  const elementsOfKind = own.local.filter((each) => each.kind === kind);
  const isTaken = elementsOfKind.some((each) => each.name === name);
  const set = (old: LocalElement, changes: Partial<LocalElement>) =>
    change({ ...own, local: own.local.map((each) => (each === old ? { ...old, ...changes } : each)) });
  return (
    <div className="settings-section stack">
      <h2>{t("Your own fields")}</h2>
      {elementsOfKind.map((each) => (
        <fieldset key={each.name} className="element-settings stack" aria-label={each.name}>
          <div className="row">
            <strong>{each.name}</strong>
            <span className="push-right">
              <Button
                tone="link"
                aria-label={t("Remove {name}", { name: each.name })}
                onPress={() => change({ ...own, local: own.local.filter((other) => other !== each) })}
              >
                {t("Remove")}
              </Button>
            </span>
          </div>
          <div className="row element-flags">
            <Checkbox label={t("Repeats")} checked={each.repeats} onChange={(repeats) => set(each, { repeats })} />
            <Checkbox label={t("Required")} checked={each.required} onChange={(required) => set(each, { required })} />
            <Checkbox label={t("Staff only")} checked={!each.public} onChange={(on) => set(each, { public: !on })} />
          </div>
          <TextInput
            label={t("Help")}
            defaultValue={each.help}
            onChange={({ target }) => set(each, { help: target.value.trim() || undefined })}
          />
          <LinesInput
            label={t("Values")}
            help={t("One on each line. With none, it takes any text.")}
            lines={each.values}
            onChange={(values) => set(each, { values })}
          />
        </fieldset>
      ))}
      <form
        className="settings-row"
        onSubmit={(event) => {
          event.preventDefault();
          const added = { kind, name, repeats: false, required: false, public: false, values: [] };
          change({ ...own, local: [...own.local, added] });
          setTyped("");
        }}
      >
        <input
          className="input"
          aria-label={t("Name of a new field")}
          placeholder={t("A field of your own, such as Ward")}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit" isDisabled={!name || isTaken}>
          {t("Add")}
        </Button>
      </form>
      <p className="muted">{t("They are on the full form, and on the simple one too if required.")}</p>
    </div>
  );
}
