import { useId } from "react";
import { type CardEdit, type CardFieldSummary, cardsApi } from "../../../../src/api/cards.ts";
import type { RecordSelection } from "../../../../src/api/schemas.ts";
import { linkToName, splitValues } from "../../../../src/standards/card/card.ts";
import { cardField } from "../../../../src/standards/card/fields.ts";
import type { ProfiledField } from "../../../../src/standards/card/layout.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { Button } from "../../../design/button.tsx";
import { QueryStatus } from "../../../design/notices.tsx";
import { NamesInput } from "../../../form/fields/names-input.tsx";
import { cacheLabels } from "../../../form/label-cache.ts";
import { useProfileOfRecord } from "../../../form/use-profile.ts";
import { t, term } from "../../../language/words.ts";
import { CardLine, CardLines, labelPropsOf } from "../../record/card/card-line.tsx";
import { completeChoice } from "../../record/card/choices.ts";
import { CardTextInput } from "../../record/card/text-input.tsx";
import { useCardLayout } from "../../record/card/use-card.ts";
import { describeMixedValues } from "./row.tsx";

/** For a text field, `text` is the new value. For names and terms it is what is typed but is not a chip yet. */
interface LineEdit {
  text: string;
  add?: string[];
  remove?: string[];
}

/** By field. A field that is left as it is has no entry. */
export type BulkCardEdits = Record<string, LineEdit | undefined>;

export function cardValuesOf(edits: BulkCardEdits): CardEdit["fields"] | undefined {
  const values = Object.entries(edits).flatMap(([name, edit]): [string, CardEdit["fields"][string]][] => {
    if (!edit) return [];
    const field = cardField(name);
    if (field.type === "text") return [[name, completeChoice(field, edit.text)]];
    return [[name, { add: [...(edit.add ?? []), ...splitValues(edit.text).map(linkToName)], remove: edit.remove }]];
  });
  return values.length > 0 ? Object.fromEntries(values) : undefined;
}

interface LineProps {
  field: ProfiledField;
  summary: CardFieldSummary;
  total: number;
  edit: LineEdit | undefined;
  onChange(edit: LineEdit | undefined): void;
}

const Mixed = () => <span className="badge caution">{t("Mixed")}</span>;

const LeaveAsItIs = ({ field, onChange }: Pick<LineProps, "field" | "onChange">) => (
  <Button
    tone="link"
    excludeFromTabOrder
    aria-label={t("Leave {label} as it is", { label: term(field.label) })}
    onPress={() => onChange(undefined)}
  >
    {t("Leave as it is")}
  </Button>
);

function TextLine({ field, summary, total, edit, onChange }: LineProps) {
  const id = useId();
  const isMixed = summary.different > 1 || (summary.filled > 0 && summary.filled < total);
  const common = isMixed ? "" : (summary.commonest[0]?.value ?? "");
  // Typing in a mixed field and taking it back must not empty every record.
  const setText = (text: string) => onChange(text === common ? undefined : { text });
  return (
    <CardLine
      field={field}
      id={id}
      input={
        <CardTextInput
          field={field}
          text={edit?.text ?? common}
          placeholder={isMixed && !edit ? describeMixedValues(summary, total) : undefined}
          labelProps={labelPropsOf(field, id)}
          onText={setText}
        />
      }
      note={
        edit ? (
          <>
            <span className="badge good">{edit.text.trim() ? t("Set in all") : t("Emptied in all")}</span>
            <LeaveAsItIs field={field} onChange={onChange} />
          </>
        ) : (
          isMixed && (
            <>
              <Mixed />
              <Button
                tone="link"
                aria-label={t("Empty all: {label}", { label: term(field.label) })}
                onPress={() => onChange({ text: "" })}
              >
                {t("Empty all")}
              </Button>
            </>
          )
        )
      }
    />
  );
}

function LinksLine({ field, summary, total, edit, onChange }: LineProps & { field: { type: "links" } }) {
  const id = useId();
  const { text = "", add = [], remove = [] } = edit ?? {};
  cacheLabels(summary.commonest.map(({ value, words }) => ({ id: value, label: words })));
  const counts = new Map(summary.commonest.map(({ value, count }) => [value, count]));
  const isInSome = (link: string) => !add.includes(link) && (counts.get(link) ?? total) < total;
  const held = [...counts.keys()].filter((link) => !remove.includes(link));
  const links = [...new Set([...held, ...add])];
  function change(next: readonly string[], typed: string, named: readonly string[] = []) {
    // Naming again what only some have gives it to all.
    const added = next.filter((link) => !held.includes(link) || add.includes(link) || named.includes(link));
    const removed = [...counts.keys()].filter((link) => !next.includes(link));
    const isUntouched = added.length === 0 && removed.length === 0 && typed === "";
    onChange(isUntouched ? undefined : { text: typed, add: added, remove: removed });
  }
  const unlisted = summary.different - counts.size;
  return (
    <CardLine
      field={field}
      id={id}
      input={
        <NamesInput
          element={field.element}
          links={links}
          text={text}
          onChange={change}
          remarkOn={(link) =>
            isInSome(link) ? t("{counts, number} of {total, number}", { counts: counts.get(link) ?? 0, total }) : ""
          }
          labelProps={labelPropsOf(field, id)}
        />
      }
      note={edit ? <LeaveAsItIs field={field} onChange={onChange} /> : links.some(isInSome) && <Mixed />}
    >
      {unlisted > 0 && (
        <span className="muted">{t("and {unlisted, number} rarer ones, which stay", { unlisted })}</span>
      )}
    </CardLine>
  );
}

interface Props {
  selection: RecordSelection;
  edits: BulkCardEdits;
  onChange(edits: BulkCardEdits): void;
}

/** The card of one item, over many. */
export function BulkCard({ selection, edits, onChange }: Props) {
  const profile = useProfileOfRecord("ids" in selection ? selection.ids[0] : selection.query.within);
  const layout = useCardLayout(profile);
  const summary = useApiQuery(cardsApi.summary, { selection, fields: layout.map(({ name }) => name) });
  if (!summary.data) return <QueryStatus for={summary} />;
  const { total, fields } = summary.data;
  return (
    <div className="stack bulk-card">
      <p className="muted">
        {t(
          "What you type goes into {total, plural, one {the} other {all}} {total, plural, one {# item} other {# items}}. Names and subjects are added; take one off to remove it from all. What you leave alone stays as it is.",
          { total },
        )}
      </p>
      <CardLines>
        {layout.map((field) => {
          const props = {
            summary: fields[field.name] ?? { filled: 0, different: 0, commonest: [] },
            total,
            edit: edits[field.name],
            onChange: (edit: LineEdit | undefined) => onChange({ ...edits, [field.name]: edit }),
          };
          return field.type === "links" ? (
            <LinksLine key={field.name} field={field} {...props} />
          ) : (
            <TextLine key={field.name} field={field} {...props} />
          );
        })}
      </CardLines>
    </div>
  );
}
