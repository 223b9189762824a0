import { useState } from "react";
import { type CareResult, careApi } from "../../../src/api/care.ts";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import { day, type Elements } from "../../../src/model/elements/declare.ts";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import { temporaryLocations } from "../../../src/model/elements/sepiades/administration.ts";
import { photograph } from "../../../src/model/elements/sepiades/photograph.ts";
import { conditionCategories } from "../../../src/model/lists/physical.ts";
import { asError, callApi } from "../../api/client.ts";
import { runUndoable, toastWithUndo } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { nounFor, pluralise } from "../../design/format.ts";
import { MenuButton } from "../../design/menu.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { Field } from "../../form/fields/field.tsx";
import { flushPendingInputs } from "../../form/pending-inputs.ts";
import { asText, type FormValues } from "../../form/values.ts";
import type { ActionProps } from "../../selection/action.ts";

/** By the browser's clock: it may be another day where the server stands. */
export const today = () => new Date().toLocaleDateString("sv");

const resultMessage =
  (done: string) =>
  ({ count, passedOver }: CareResult) =>
    `${pluralise(count, "record")} ${done}.${passedOver > 0 ? ` ${pluralise(passedOver, "item")} had no photograph.` : ""}`;

export const bringBack = (selection: RecordSelection) =>
  runUndoable(callApi(careApi.move, { selection, date: today() }), resultMessage("brought back"));

const childElementsOf = (group: Elements[string]): Elements => (group.type === "group" ? group.of : {});
const { category: condition, ...examined } = childElementsOf(photograph.examinations);

interface CareEventForm {
  title: string;
  group: string;
  fields: Partial<Elements>;
  /** The field that cannot be left empty. */
  requiredField: string;
  done: string;
  send(selection: RecordSelection, values: FormValues): Promise<CareResult>;
}

const commonFields = (values: FormValues) => ({
  date: asText(values.date),
  agent: asText(values.agent) || undefined,
  note: asText(values.note),
  category: conditionCategories.match(asText(values.category)),
});

const move: CareEventForm = {
  title: "Send out",
  group: "temporaryLocations",
  fields: { place: childElementsOf(temporaryLocations()).place, date: day({ label: "Sent on", help: "" }) },
  requiredField: "place",
  done: "sent out",
  send: (selection, { place, date }) => callApi(careApi.move, { selection, place: asText(place), date: asText(date) }),
};
const examination: CareEventForm = {
  title: "Note an examination",
  group: "examinations",
  fields: { category: condition, ...examined },
  requiredField: "category",
  done: "examined",
  send(selection, values) {
    const { category, ...rest } = commonFields(values);
    if (!category) throw new Error("Choose the condition.");
    return callApi(careApi.examine, { selection, category, ...rest });
  },
};
const treatment: CareEventForm = {
  title: "Note a treatment",
  group: "treatments",
  fields: {
    ...childElementsOf(photograph.treatments),
    category: condition && {
      ...condition,
      label: "Condition afterwards",
      help: "Give 0 or 1 to take it off the list to treat. Left empty, its condition stays as it was.",
    },
  },
  requiredField: "note",
  done: "treated",
  send: (selection, values) => callApi(careApi.treat, { selection, ...commonFields(values) }),
};

function CareEventEditor({
  note,
  selection,
  onDone,
}: {
  note: CareEventForm;
  selection: RecordSelection;
  onDone(): void;
}) {
  // A name that is still being added arrives after the save has begun.
  const [latest] = useState<{ values: FormValues }>({ values: { date: today() } });
  const [values, setValues] = useState(latest.values);
  const [error, setError] = useState<Error>();
  const [saving, setSaving] = useState(false);
  async function save() {
    setSaving(true);
    try {
      await flushPendingInputs();
      if (!asText(latest.values[note.requiredField]).trim())
        throw new Error(`Fill in “${note.fields[note.requiredField]?.label}”.`);
      const noted = await note.send(selection, latest.values);
      toastWithUndo(resultMessage(note.done)(noted), noted.batch);
      onDone();
    } catch (error) {
      setError(asError(error));
      setSaving(false);
    }
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!saving) void save();
      }}
    >
      {Object.entries(note.fields).map(
        ([name, element]) =>
          element && (
            <Field
              key={name}
              kind="photograph"
              path={`${note.group}.${name}`}
              element={{ ...element, required: name === note.requiredField }}
              value={values[name]}
              onChange={(value) => {
                latest.values = { ...latest.values, [name]: value };
                setValues(latest.values);
              }}
            />
          ),
      )}
      <ErrorNotice error={error} />
      <Button type="submit" tone="primary" isPending={saving}>
        Save
      </Button>
    </form>
  );
}

/** The menu of what can be noted on these records. */
export function CareAction({ selection, kind, count, done }: Omit<ActionProps, "done"> & { done?(): void }) {
  const [note, setNote] = useState<CareEventForm>();
  const isPicture = kind === "item" || kind === "photograph";
  if (!(isPicture || isPhysicalKind(kind) || ["acquisition", "collection", "grouping"].includes(kind))) return null;
  const items = (isPicture ? [examination, treatment, move] : [move]).map((each) => ({
    label: `${each.title}…`,
    run: () => setNote(each),
  }));
  const back = async () => (await bringBack(selection)) && done?.();
  return (
    <>
      <MenuButton label="Care" items={[...items, { label: "Bring back", run: back }]} />
      {note && (
        <Dialog title={`${note.title}: ${pluralise(count, nounFor(kind))}`} onClose={() => setNote(undefined)}>
          <CareEventEditor
            note={note}
            selection={selection}
            onDone={() => {
              setNote(undefined);
              done?.();
            }}
          />
        </Dialog>
      )}
    </>
  );
}
