import { useState } from "react";
import { bulkApi } from "../../../../src/api/bulk.ts";
import type { RecordSelection } from "../../../../src/api/schemas.ts";
import type { Kind } from "../../../../src/model/elements/kinds.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { useSession } from "../../../app/session.ts";
import { nounFor, pluralise } from "../../../design/format.ts";
import { Select, TextInput } from "../../../design/inputs.tsx";
import { EmptyState, QueryStatus } from "../../../design/notices.tsx";
import { cacheLabels } from "../../../form/label-cache.ts";
import { formFieldsFor } from "../../../form/layout.ts";
import { MoreElements } from "../../../form/more-elements.tsx";
import { useProfileOfRecord } from "../../../form/use-profile.ts";
import { bulkFieldsOf, type FieldEdit } from "./field-edits.ts";
import { BulkRow } from "./row.tsx";

export interface BulkFormState {
  intents: Record<string, FieldEdit>;
  find: string;
  with: string;
  /** The element to search in; "" for every text. */
  within: string;
}

export const emptyBulkForm: BulkFormState = { intents: {}, find: "", with: "", within: "" };

interface Props {
  selection: RecordSelection;
  of: Kind;
  formState: BulkFormState;
  onChange(change: (formState: BulkFormState) => BulkFormState): void;
}

const searchableTypes = new Set(["text", "url", "date", "group"]);

/** The form of one kind of record, over all of that kind in the selection. */
export function BulkForm({ selection, of, formState, onChange }: Props) {
  const { role } = useSession().user;
  const summary = useApiQuery(bulkApi.survey, { selection, of });
  const profile = useProfileOfRecord("ids" in selection ? selection.ids[0] : selection.query.within);
  const [showsRest, setShowsRest] = useState(false);
  if (!summary.data) return <QueryStatus for={summary} />;
  const { total, elements, names } = summary.data;
  if (total === 0) return <EmptyState title={`No ${nounFor(of)}s`}>None of the selected items has one.</EmptyState>;
  cacheLabels(names);

  const rows = formFieldsFor({ kind: of, role, profile }).flatMap(({ name, element, isPrimary }) =>
    bulkFieldsOf(name, element).map((row) => ({ ...row, isUp: isPrimary || row.path in elements })),
  );
  const rest = rows.filter(({ isUp: isPrimary }) => !isPrimary);
  const field = ({ path, element }: (typeof rows)[number]) => (
    <BulkRow
      key={path}
      path={path}
      element={element}
      total={total}
      summaryOfValues={elements[path]}
      intent={formState.intents[path] ?? { of, path }}
      onChange={(intent) => onChange((now) => ({ ...now, intents: { ...now.intents, [path]: intent } }))}
    />
  );
  const bound = (name: "find" | "with" | "within") => ({
    value: formState[name],
    onChange: ({ target: { value } }: { target: { value: string } }) => onChange((now) => ({ ...now, [name]: value })),
  });
  return (
    <div className="fields">
      <div className="bulk-trio">
        <TextInput label="Find" placeholder="Exact text" {...bound("find")} />
        <TextInput label="Replace with" {...bound("with")} />
        <Select label="In" {...bound("within")}>
          <option value="">Every text</option>
          {rows.map(
            ({ path, element }) =>
              path in elements &&
              searchableTypes.has(element.type) && (
                <option key={path} value={path}>
                  {element.label}
                </option>
              ),
          )}
        </Select>
      </div>
      <p className="aside rest">
        What you type goes into {total === 1 ? "the" : "all"} {pluralise(total, nounFor(of))}; in a list it is added.
        What you leave alone stays as it is.
      </p>
      {rows.filter(({ isUp: isPrimary }) => isPrimary).map(field)}
      <MoreElements count={rest.length} shown={showsRest} onShow={setShowsRest} />
      {rest.filter(({ path }) => showsRest || path in formState.intents).map(field)}
    </div>
  );
}
