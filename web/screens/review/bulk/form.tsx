import { useState } from "react";
import { bulkApi } from "../../../../src/model/api/bulk.ts";
import type { Selection } from "../../../../src/model/api/shapes.ts";
import type { Kind } from "../../../../src/model/elements/kinds.ts";
import { useApi } from "../../../api/hooks.ts";
import { useSession } from "../../../app/session.ts";
import { Select, TextInput } from "../../../design/inputs.tsx";
import { Empty, Waiting } from "../../../design/notices.tsx";
import { counted, nounFor } from "../../../design/words.ts";
import { layoutOf } from "../../../form/layout.ts";
import { MoreElements } from "../../../form/more-elements.tsx";
import { learnNames } from "../../../form/names.ts";
import { useProfileAt } from "../../../form/use-profile.ts";
import { type Intent, rowsOf } from "./intents.ts";
import { BulkRow } from "./row.tsx";

export interface Asked {
  intents: Record<string, Intent>;
  find: string;
  with: string;
  /** The element to search in; "" for every text. */
  within: string;
}

export const nothingAsked: Asked = { intents: {}, find: "", with: "", within: "" };

interface Props {
  selection: Selection;
  of: Kind;
  asked: Asked;
  onChange(change: (asked: Asked) => Asked): void;
}

const hasWording = new Set(["text", "url", "date", "group"]);

/** The form of one kind of record, over all of that kind in the selection. */
export function BulkForm({ selection, of, asked, onChange }: Props) {
  const { role } = useSession().user;
  const survey = useApi(bulkApi.survey, { selection, of });
  const profile = useProfileAt("ids" in selection ? selection.ids[0] : selection.query.within);
  const [showsRest, setShowsRest] = useState(false);
  if (!survey.data) return <Waiting for={survey} />;
  const { total, elements, names } = survey.data;
  if (total === 0) return <Empty title={`No ${nounFor(of)}s`}>None of the selected items has one.</Empty>;
  learnNames(names);

  const rows = layoutOf({ kind: of, role, profile }).flatMap(({ name, element, first }) =>
    rowsOf(name, element).map((row) => ({ ...row, isUp: first || row.path in elements })),
  );
  const rest = rows.filter(({ isUp }) => !isUp);
  const field = ({ path, element }: (typeof rows)[number]) => (
    <BulkRow
      key={path}
      path={path}
      element={element}
      total={total}
      held={elements[path]}
      intent={asked.intents[path] ?? { of, path }}
      onChange={(intent) => onChange((now) => ({ ...now, intents: { ...now.intents, [path]: intent } }))}
    />
  );
  const bound = (name: "find" | "with" | "within") => ({
    value: asked[name],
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
              hasWording.has(element.type) && (
                <option key={path} value={path}>
                  {element.label}
                </option>
              ),
          )}
        </Select>
      </div>
      <p className="aside rest">
        What you type goes into {total === 1 ? "the" : "all"} {counted(total, nounFor(of))}; in a list it is added. What
        you leave alone stays as it is.
      </p>
      {rows.filter(({ isUp }) => isUp).map(field)}
      <MoreElements count={rest.length} shown={showsRest} onShow={setShowsRest} />
      {rest.filter(({ path }) => showsRest || path in asked.intents).map(field)}
    </div>
  );
}
