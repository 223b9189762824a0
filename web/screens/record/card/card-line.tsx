import "./card.css";
import type { KeyboardEvent, ReactNode } from "react";
import type { ProfiledField } from "../../../../src/standards/card/layout.ts";
import { t, term } from "../../../language/words.ts";

// Not translated: a selector.
export const CARD_INPUTS = ".card-value :is(input, textarea)";

export const labelPropsOf = (field: ProfiledField, id: string) => ({
  id,
  "aria-label": term(field.label),
  "aria-describedby": `${id}note ${id}help`,
});

interface Props {
  field: ProfiledField;
  /** The id of its input. */
  id: string;
  input: ReactNode;
  /** A few words at the end of the line. */
  note?: ReactNode;
  tool?: ReactNode;
  /** Goes below the line. */
  children?: ReactNode;
}

/** One line of a card: the label at the left, then the input. */
export const CardLine = ({ field, id, input, note, tool, children }: Props) => (
  <div className="card-line" data-field={field.name} data-element={field.paths[0].split(".")[1]}>
    <label htmlFor={id}>
      {term(field.label)}
      {field.required && <span className="required"> {t("Required")}</span>}
    </label>
    <div className="card-value">
      {input}
      <span className="card-note" id={`${id}note`}>
        {note}
      </span>
    </div>
    {tool}
    <span className="help" id={`${id}help`} hidden>
      {term(field.help)} {field.staffOnly && t("Only staff see it.")}
    </span>
    <div className="card-below">{children}</div>
  </div>
);

/** Enter goes on to the next line, as Tab does, unless the input had a use for it. */
function moveOnEnter(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== "Enter" || event.defaultPrevented || event.nativeEvent.isComposing) return;
  const inputs = [...event.currentTarget.querySelectorAll<HTMLInputElement>(CARD_INPUTS)];
  const at = inputs.findIndex((input) => input.isSameNode(document.activeElement));
  if (at < 0) return;
  event.preventDefault();
  inputs[at + 1]?.focus();
  if (inputs[at + 1]?.tagName === "INPUT") inputs[at + 1]?.select();
}

export const CardLines = ({ children }: { children: ReactNode }) => (
  // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the inputs within it
  <div className="card-lines" onKeyDown={moveOnEnter}>
    {children}
  </div>
);
