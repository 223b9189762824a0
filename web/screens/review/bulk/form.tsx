import { useState } from "react";
import { bulkApi } from "../../../../src/api/bulk.ts";
import type { RecordSelection } from "../../../../src/api/schemas.ts";
import type { Kind } from "../../../../src/model/elements/kinds.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { useSession } from "../../../app/session.ts";
import { Select, TextInput } from "../../../design/inputs.tsx";
import { countOf, pluralNounFor } from "../../../design/kind-words.ts";
import { EmptyState, QueryStatus } from "../../../design/notices.tsx";
import { MoreElements } from "../../../form/form-switches.tsx";
import { cacheLabels } from "../../../form/label-cache.ts";
import { formFieldsFor } from "../../../form/layout.ts";
import { useProfileOfRecord } from "../../../form/use-profile.ts";
import { t, term } from "../../../language/words.ts";
import { bulkFieldsOf, type FieldEdit } from "./field-edits.ts";
import { BulkRow } from "./row.tsx";

export interface BulkFormState {
  fieldEdits: Record<string, FieldEdit>;
  find: string;
  with: string;
  /** The element to search in; "" for every text. */
  within: string;
}

export const emptyBulkForm: BulkFormState = { fieldEdits: {}, find: "", with: "", within: "" };

interface Props {
  selection: RecordSelection;
  of: Kind;
  formState: BulkFormState;
  onChange(change: (formState: BulkFormState) => BulkFormState): void;
}

const searchableTypes = new Set(["text", "url", "date", "group"]);

/** The bulk edit form for all records of one kind in the selection. */
export function BulkForm({ selection, of, formState, onChange }: Props) {
  const { role } = useSession().user;
  const summary = useApiQuery(bulkApi.survey, { selection, of });
  const profile = useProfileOfRecord("ids" in selection ? selection.ids[0] : selection.query.within);
  const [showsMore, setShowsMore] = useState(false);
  if (!summary.data) return <QueryStatus for={summary} />;
  const { total, elements, names } = summary.data;
  if (total === 0 && of !== "photograph")
    return (
      <EmptyState title={t("No {nouns}", { nouns: pluralNounFor(of) })}>
        {t("None of the selected items has one.")}
      </EmptyState>
    );
  cacheLabels(names);

  const rows = formFieldsFor({ kind: of, role, profile }).flatMap(({ name, element, isPrimary }) =>
    bulkFieldsOf(name, element).map((row) => ({ ...row, isShown: isPrimary || row.path in elements })),
  );
  const rest = rows.filter(({ isShown }) => !isShown);
  const field = ({ path, element }: (typeof rows)[number]) => (
    <BulkRow
      key={path}
      path={path}
      element={element}
      total={total}
      valueSummary={elements[path]}
      fieldEdit={formState.fieldEdits[path] ?? { of, path }}
      onChange={(fieldEdit) => onChange((now) => ({ ...now, fieldEdits: { ...now.fieldEdits, [path]: fieldEdit } }))}
    />
  );
  const inputProps = (name: "find" | "with" | "within") => ({
    value: formState[name],
    onChange: ({ target: { value } }: { target: { value: string } }) => onChange((now) => ({ ...now, [name]: value })),
  });
  return (
    <div className="fields">
      <div className="bulk-three-columns">
        <TextInput label={t("Find")} placeholder={t("Exact text")} {...inputProps("find")} />
        <TextInput label={t("Replace with")} {...inputProps("with")} />
        <Select label={t("In")} {...inputProps("within")}>
          <option value="">{t("Every text")}</option>
          {rows.map(
            ({ path, element }) =>
              path in elements &&
              searchableTypes.has(element.type) && (
                <option key={path} value={path}>
                  {term(element.label)}
                </option>
              ),
          )}
        </Select>
      </div>
      <p className="muted more-elements">
        {of === "photograph"
          ? t(
              "What you type goes into every original, and an item that has none gets one; in a list it is added. What you leave alone stays as it is.",
            )
          : t(
              "What you type goes into {total, plural, one {the} other {all}} {records}; in a list it is added. What you leave alone stays as it is.",
              { total, records: countOf(of, total) },
            )}
      </p>
      {rows.filter(({ isShown }) => isShown).map(field)}
      <MoreElements count={rest.length} shown={showsMore} onShow={setShowsMore} />
      {rest.filter(({ path }) => showsMore || path in formState.fieldEdits).map(field)}
    </div>
  );
}
