import { type ReactNode, useId, useState } from "react";
import type { ProfiledField } from "../../../../src/standards/card/layout.ts";
import type { InheritedValue } from "../../../../src/standards/card/values.ts";
import { modifierKeyName } from "../../../app/shortcuts.ts";
import { Icon } from "../../../design/icon.tsx";
import { NamesInput } from "../../../form/fields/names-input.tsx";
import { t, term } from "../../../language/words.ts";
import { problemWithText } from "./card-edits.ts";
import { CardLine, labelPropsOf } from "./card-line.tsx";
import { type FieldNote, noteOn, remarkOnLink } from "./notes.ts";
import { CardTextInput } from "./text-input.tsx";
import type { CardState } from "./use-card.ts";

interface Props {
  field: ProfiledField;
  state: CardState;
  inherited: InheritedValue | undefined;
  /** For a field with qualifiers, such as a role: whether they are shown. */
  details?: { isOpen: boolean; toggle(): void };
  children?: ReactNode;
}

const examples: Record<string, string> = { date: "c. 1905", size: "13 x 18 cm", subjects: "harbours; boats" };

/** A longer note would leave the input too little room, so it goes below. */
const MAX_NOTE_IN_LINE = 24;

const Reading = ({ note: { text, isWarning }, hasFocus }: { note: FieldNote; hasFocus: boolean }) => (
  <span
    className={isWarning && !hasFocus ? "warning" : undefined}
    data-long={text.length > MAX_NOTE_IN_LINE || undefined}
  >
    {text}
  </span>
);

/** A line of one item's card. */
export function CardFieldLine({ field, state, inherited, details, children }: Props) {
  const id = useId();
  const [hasFocus, setFocus] = useState(false);
  const { card, current } = state;
  const typed = state.typedIn(field);
  const problem = typed !== undefined && !hasFocus ? problemWithText(card, field, typed) : undefined;
  const isEmpty = field.read(current).length === 0 && !typed;
  const example =
    hasFocus && examples[field.name] ? t("for example {examples}", { examples: examples[field.name] }) : undefined;
  const placeholder = inherited?.text ?? example;
  const labelProps = labelPropsOf(field, id);
  const reading = noteOn(field, current);
  const source =
    inherited && (inherited.from ? t("from {label}", { label: inherited.from.label }) : t("from elsewhere"));
  const input =
    field.type === "links" ? (
      <NamesInput
        element={field.element}
        links={field.read(card)}
        text={typed ?? ""}
        onChange={(links, text) => state.setLinks(field, links, text)}
        remarkOn={(link) => remarkOnLink(field, card, link)}
        isLoading={state.isLoading}
        placeholder={placeholder}
        labelProps={labelProps}
      />
    ) : (
      <CardTextInput
        field={field}
        text={typed ?? field.read(card)}
        placeholder={placeholder}
        labelProps={{ ...labelProps, "aria-invalid": problem !== undefined }}
        onText={(text) => state.type(field, text)}
        onBlur={() => state.settle(field)}
      />
    );
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the focus of the input within it
    <div onFocus={() => setFocus(true)} onBlur={() => setFocus(false)}>
      <CardLine
        field={field}
        id={id}
        input={input}
        note={
          isEmpty
            ? source && <span className="truncate">{field.name === "code" ? t("from the scan") : source}</span>
            : reading && <Reading note={reading} hasFocus={hasFocus} />
        }
        tool={
          details && (
            <button
              type="button"
              className="button quiet icon-only card-tool"
              tabIndex={-1}
              aria-label={t("Details of {label}", { label: term(field.label) })}
              aria-expanded={details.isOpen}
              title={t("Details ({modifierKeyName}+.)", { modifierKeyName })}
              onClick={details.toggle}
            >
              <Icon name={details.isOpen ? "up" : "down"} />
            </button>
          )
        }
      >
        {problem && (
          <p className="field-note warning" role="alert">
            {problem}
          </p>
        )}
        {children}
      </CardLine>
    </div>
  );
}
