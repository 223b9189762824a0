import type { ImportChoices, ImportOutcome, OutcomeEmbeddedText } from "../../../src/api/imports.ts";
import { Checkbox } from "../../design/inputs.tsx";
import { t } from "../../language/words.ts";
import { embeddedFieldLabels } from "../../uploads/embedded-fields.ts";
import type { ImportChoicesProps } from "./choices-props.ts";
import { ShowMore } from "./show-more.tsx";

type Field = OutcomeEmbeddedText["field"];

const valueRule = ({ field, value }: OutcomeEmbeddedText) => `${field}=${value}`;

/** `texts` are the field's values as the server last saw them. Only it knows whether rights are taken unasked. */
function isFieldTaken(
  { skipEmbedded = [], takeEmbeddedRights }: ImportChoices,
  field: Field,
  texts: OutcomeEmbeddedText[],
) {
  if (skipEmbedded.includes(field) || skipEmbedded.includes("all")) return false;
  return field !== "rights" || takeEmbeddedRights === true || texts.some(({ skipped }) => !skipped);
}

/** The choice for a field replaces those for its single values. */
function withField({ skipEmbedded = [] }: ImportChoices, field: Field, isTaken: boolean): ImportChoices {
  const others = skipEmbedded.filter((rule) => rule.split("=")[0] !== field);
  return {
    skipEmbedded: isTaken ? others : [...others, field],
    ...(field === "rights" && { takeEmbeddedRights: isTaken }),
  };
}

/** Takes or leaves out a field, in all the scans. */
function FieldChoice({
  field,
  texts,
  label,
  choices,
  change,
}: ImportChoicesProps & { field: Field; texts: OutcomeEmbeddedText[]; label: string }) {
  return (
    <Checkbox
      label={label}
      checked={isFieldTaken(choices, field, texts)}
      onChange={(isTaken) => change(withField(choices, field, isTaken))}
    />
  );
}

function ValueChoice({
  text,
  isOffered,
  choices,
  change,
}: ImportChoicesProps & { text: OutcomeEmbeddedText; isOffered: boolean }) {
  const { skipEmbedded = [] } = choices;
  const others = skipEmbedded.filter((rule) => rule !== valueRule(text));
  return (
    <Checkbox
      label={text.value}
      checked={isOffered && !skipEmbedded.includes(valueRule(text))}
      disabled={!isOffered}
      onChange={(isTaken) => change({ skipEmbedded: isTaken ? others : [...others, valueRule(text)] })}
    />
  );
}

/** For the preview of one record: a box for each field that its scan would fill. */
export function EmbeddedFieldChoices({ texts, ...choiceProps }: ImportChoicesProps & { texts: OutcomeEmbeddedText[] }) {
  const fields = [...new Set(texts.map(({ field }) => field))];
  return (
    <div className="notice">
      <p>{t("There is text inside the scan. What is ticked fills that field where it is empty, for all the scans.")}</p>
      {fields.map((field) => {
        const own = texts.filter((text) => text.field === field);
        const label = `${embeddedFieldLabels[field]}: ${own.map(({ value }) => value).join(" · ")}`;
        return <FieldChoice key={field} field={field} texts={own} label={label} {...choiceProps} />;
      })}
    </div>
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
  const label = embeddedFieldLabels[field];
  return (
    <div className="embedded-field">
      {remedies ? <FieldChoice field={field} texts={values} label={label} {...remedies} /> : <h4>{label}</h4>}
      <ShowMore total={count} initial={4}>
        {values.map((text) => (
          <li key={text.value}>
            {remedies && count > 1 ? (
              <ValueChoice text={text} isOffered={isFieldTaken(remedies.choices, field, values)} {...remedies} />
            ) : (
              <span>{text.skipped && !remedies ? t("{value} (left out)", { value: text.value }) : text.value}</span>
            )}
            <span className="muted">{t("{items, plural, one {# item} other {# items}}", { items: text.items })}</span>
          </li>
        ))}
      </ShowMore>
    </div>
  );
}

/** The texts inside the scans that fill empty fields. With `remedies`, each field and value can be taken or left out. */
export const EmbeddedTexts = ({ fields, remedies }: { fields: FieldTexts[]; remedies?: ImportChoicesProps }) => (
  <section className="wizard-part embedded-texts">
    <header>
      <h3>{t("Text inside the scans")}</h3>
      <p className="muted">
        {remedies
          ? t(
              "What is ticked fills fields that are empty, and is published with the records. It may be about the scan and not the picture, as a digitiser’s name or copyright is.",
            )
          : t("Unless it was left out, it filled fields that were empty, and is published with the records.")}
      </p>
    </header>
    {fields.map((texts) => (
      <FieldGroup key={texts.field} texts={texts} remedies={remedies} />
    ))}
  </section>
);
