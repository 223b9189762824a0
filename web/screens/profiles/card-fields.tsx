import { flushSync } from "react-dom";
import { describeElements } from "../../../src/model/elements/reference.ts";
import { cardFieldNames, fitsOnCard } from "../../../src/model/profiles/card-layout.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { cardField } from "../../../src/standards/card/fields.ts";
import { cardLayoutOf } from "../../../src/standards/card/layout.ts";
import { Button } from "../../design/button.tsx";
import { Select } from "../../design/inputs.tsx";
import { t, term } from "../../language/words.ts";
import { CardLine, CardLines } from "../record/card/card-line.tsx";
import type { ProfileEditorProps } from "./editor-props.ts";
import { pathLabel } from "./element-settings.tsx";

const labelOf = (profile: Profile, name: string) => {
  const { label, paths } = cardField(name);
  return name.includes(".") ? pathLabel(profile, name) : (profile.labels[paths[0]]?.label ?? label);
};

/** The fields that could be added, by what they describe. One that a line of the card edits already is left out. */
function additionsTo(names: readonly string[]): Record<string, string[]> {
  const edited = [...cardFieldNames, ...names].flatMap((name) => cardField(name).paths);
  const pathsOf = (kind: "item" | "photograph") =>
    describeElements([kind])
      .map(({ path }) => path)
      .filter((path) => fitsOnCard(path) && !edited.includes(path));
  return {
    [t("Usual fields")]: cardFieldNames.filter((name) => !names.includes(name)),
    [t("Of the picture")]: pathsOf("item"),
    [t("Of the original")]: pathsOf("photograph"),
  };
}

/** Chooses the lines of an item's card, and their order. */
export function CardFields({ own, resolved, change }: ProfileEditorProps) {
  const names: readonly string[] = resolved.card ?? cardFieldNames;
  const setNames = (card: string[] | undefined) => change({ ...own, card });
  const shown = cardLayoutOf(resolved).map(({ name }) => name);
  function moveButton(name: string, at: number, direction: "up" | "down") {
    const to = Math.max(0, at + (direction === "up" ? -1 : 1));
    const id = `card:${direction}:${name}`;
    return (
      <Button
        tone="quiet"
        icon={direction}
        id={id}
        aria-label={t("Move {label} {direction, select, up {up} other {down}} on the card", {
          label: term(labelOf(resolved, name)),
          direction,
        })}
        onPress={() => {
          // A row that is moved in the document loses the focus.
          flushSync(() => setNames(names.toSpliced(at, 1).toSpliced(to, 0, name)));
          document.getElementById(id)?.focus();
        }}
      />
    );
  }
  return (
    <div className="settings-section stack">
      <h2>{t("The card")}</h2>
      <p className="muted">{t("These lines stand beside the picture, in this order.")}</p>
      <ul>
        {names.map((name, at) => (
          <li key={name} className="settings-row">
            <span className="card-field-name">
              {term(labelOf(resolved, name))} {!shown.includes(name) && <span className="muted">{t("hidden")}</span>}
            </span>
            {moveButton(name, at, "up")}
            {moveButton(name, at, "down")}
            <Button
              tone="quiet"
              icon="close"
              aria-label={t("Take {label} off the card", { label: term(labelOf(resolved, name)) })}
              isDisabled={names.length === 1}
              onPress={() => setNames(names.toSpliced(at, 1))}
            />
          </li>
        ))}
      </ul>
      <Select
        label={t("Add a line to the card")}
        value=""
        onChange={({ target }) => setNames([...names, target.value])}
      >
        <option value="">{t("Choose a field")}</option>
        {Object.entries(additionsTo(names)).map(
          ([title, additions]) =>
            additions.length > 0 && (
              <optgroup key={title} label={title}>
                {additions.map((name) => (
                  <option key={name} value={name}>
                    {term(labelOf(resolved, name))}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </Select>
      {own.card && (
        <div>
          <Button tone="link" onPress={() => setNames(undefined)}>
            {t("Back to the standard's card")}
          </Button>
        </div>
      )}
    </div>
  );
}

export const CardPreview = ({ profile }: { profile: Profile }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
  <section className="form-preview stack" aria-label={t("Preview")} tabIndex={0}>
    <h2 className="label">{t("Preview of the card")}</h2>
    <CardLines>
      {cardLayoutOf(profile).map((field) => {
        const id = `preview:${field.name}`;
        return <CardLine key={id} field={field} id={id} input={<input id={id} className="input" disabled />} />;
      })}
    </CardLines>
  </section>
);
