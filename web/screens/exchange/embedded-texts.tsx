import type { ImportChoices, ImportOutcome, OutcomeEmbeddedText } from "../../../src/api/imports.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber, pluralise } from "../../design/format.ts";
import { Checkbox } from "../../design/inputs.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";
import { ShowMore } from "./show-more.tsx";

export const embeddedFieldLabels: Record<OutcomeEmbeddedText["field"], string> = {
  rights: "Rights",
  creators: "Creator",
  title: "Title",
  caption: "Description",
  keywords: "Subject",
  people: "Person shown",
  places: "Place",
};

function withRule({ skipEmbedded = [] }: ImportChoices, rule: string, isSkipped: boolean): ImportChoices {
  const others = skipEmbedded.filter((each) => each !== rule);
  return { skipEmbedded: isSkipped ? [...others, rule] : others };
}

const hasRule = ({ skipEmbedded = [] }: ImportChoices, rule: string) => skipEmbedded.includes(rule);

export function EmbeddedTextChoice({
  text,
  label,
  choices,
  change,
}: ImportChoicesProps & { text: OutcomeEmbeddedText; label: string }) {
  const rule = `${text.field}=${text.value}`;
  const isFieldSkipped = hasRule(choices, text.field) || hasRule(choices, "all");
  return (
    <Checkbox
      label={label}
      checked={!isFieldSkipped && !hasRule(choices, rule)}
      disabled={isFieldSkipped}
      onChange={(isTaken) => change(withRule(choices, rule, !isTaken))}
    />
  );
}

type FieldTexts = NonNullable<ImportOutcome["embedded"]>[number];

function FieldGroup({
  texts: { field, count, values },
  remedies,
}: {
  texts: FieldTexts;
  remedies?: ImportChoicesProps;
}) {
  const isSkipped = remedies !== undefined && hasRule(remedies.choices, field);
  return (
    <div className="embedded-field">
      <div>
        <h4>{embeddedFieldLabels[field]}</h4>
        {remedies && (count > 1 || isSkipped) && (
          <Button tone="link" onPress={() => remedies.change(withRule(remedies.choices, field, !isSkipped))}>
            {isSkipped ? "Take these" : `Leave out all ${formatNumber(count)}`}
          </Button>
        )}
      </div>
      <ShowMore total={count} initial={4}>
        {values.map((text) => (
          <li key={text.value}>
            {remedies ? (
              <EmbeddedTextChoice text={text} label={text.value} {...remedies} />
            ) : (
              <span>{text.skipped ? `${text.value} (left out)` : text.value}</span>
            )}
            <span className="muted">{pluralise(text.items, "item")}</span>
          </li>
        ))}
      </ShowMore>
    </div>
  );
}

/** The texts inside the scans that fill empty fields. With `remedies`, each can still be left out. */
export const EmbeddedTexts = ({ fields, remedies }: { fields: FieldTexts[]; remedies?: ImportChoicesProps }) => (
  <section className="wizard-part embedded-texts">
    <header>
      <h3>Text inside the scans</h3>
      <p className="muted">
        It fills fields that are empty, and is published with the records.
        {remedies &&
          " It may be about the scan and not the picture, as a digitiser’s name or copyright is. Untick what you do not want."}
      </p>
    </header>
    {fields.map((texts) => (
      <FieldGroup key={texts.field} texts={texts} remedies={remedies} />
    ))}
  </section>
);
