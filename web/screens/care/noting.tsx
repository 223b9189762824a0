import { useState } from "react";
import { careApi, type Noted } from "../../../src/model/api/care.ts";
import type { Selection } from "../../../src/model/api/shapes.ts";
import { day, type Elements } from "../../../src/model/elements/declare.ts";
import { isPhysical } from "../../../src/model/elements/kinds.ts";
import { temporaryLocations } from "../../../src/model/elements/sepiades/administration.ts";
import { photograph } from "../../../src/model/elements/sepiades/photograph.ts";
import { conditionCategories } from "../../../src/model/lists/physical.ts";
import { asError, call } from "../../api/client.ts";
import { announce, undoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { Failure } from "../../design/notices.tsx";
import { counted, nounFor } from "../../design/words.ts";
import { Field } from "../../form/fields/field.tsx";
import { settled } from "../../form/pending.ts";
import { textOf, type Values } from "../../form/values.ts";
import type { ActionProps } from "../../selection/action.ts";

/** By the browser's clock: it may be another day where the server stands. */
export const today = () => new Date().toLocaleDateString("sv");

const saying =
  (done: string) =>
  ({ count, passedOver }: Noted) =>
    `${counted(count, "record")} ${done}.${passedOver > 0 ? ` ${counted(passedOver, "item")} had no photograph.` : ""}`;

export const bringBack = (selection: Selection) =>
  undoable(call(careApi.move, { selection, date: today() }), saying("brought back"));

const partsIn = (group: Elements[string]): Elements => (group.type === "group" ? group.of : {});
const { category: condition, ...examined } = partsIn(photograph.examinations);

interface Note {
  title: string;
  group: string;
  fields: Partial<Elements>;
  /** The field that cannot be left empty. */
  needs: string;
  done: string;
  send(selection: Selection, values: Values): Promise<Noted>;
}

const common = (values: Values) => ({
  date: textOf(values.date),
  agent: textOf(values.agent) || undefined,
  note: textOf(values.note),
  category: conditionCategories.match(textOf(values.category)),
});

const move: Note = {
  title: "Send out",
  group: "temporaryLocations",
  fields: { place: partsIn(temporaryLocations()).place, date: day({ label: "Sent on", help: "" }) },
  needs: "place",
  done: "sent out",
  send: (selection, { place, date }) => call(careApi.move, { selection, place: textOf(place), date: textOf(date) }),
};
const examination: Note = {
  title: "Note an examination",
  group: "examinations",
  fields: { category: condition, ...examined },
  needs: "category",
  done: "examined",
  send(selection, values) {
    const { category, ...rest } = common(values);
    if (!category) throw new Error("Choose the condition.");
    return call(careApi.examine, { selection, category, ...rest });
  },
};
const treatment: Note = {
  title: "Note a treatment",
  group: "treatments",
  fields: {
    ...partsIn(photograph.treatments),
    category: condition && {
      ...condition,
      label: "Condition afterwards",
      help: "Give 0 or 1 to take it off the list to treat. Left empty, its condition stays as it was.",
    },
  },
  needs: "note",
  done: "treated",
  send: (selection, values) => call(careApi.treat, { selection, ...common(values) }),
};

function NoteForm({ note, selection, onDone }: { note: Note; selection: Selection; onDone(): void }) {
  // A name that is still being added arrives after the save has begun.
  const [latest] = useState<{ values: Values }>({ values: { date: today() } });
  const [values, setValues] = useState(latest.values);
  const [error, setError] = useState<Error>();
  const [saving, setSaving] = useState(false);
  async function save() {
    setSaving(true);
    try {
      await settled();
      if (!textOf(latest.values[note.needs]).trim()) throw new Error(`Fill in “${note.fields[note.needs]?.label}”.`);
      const noted = await note.send(selection, latest.values);
      announce(saying(note.done)(noted), noted.batch);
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
              element={{ ...element, required: name === note.needs }}
              value={values[name]}
              onChange={(value) => {
                latest.values = { ...latest.values, [name]: value };
                setValues(latest.values);
              }}
            />
          ),
      )}
      <Failure error={error} />
      <Button type="submit" tone="primary" isPending={saving}>
        Save
      </Button>
    </form>
  );
}

/** The menu of what can be noted on these records. */
export function CareAction({ selection, kind, count, done }: Omit<ActionProps, "done"> & { done?(): void }) {
  const [note, setNote] = useState<Note>();
  const isPicture = kind === "item" || kind === "photograph";
  if (!(isPicture || isPhysical(kind) || ["acquisition", "collection", "grouping"].includes(kind))) return null;
  const items = (isPicture ? [examination, treatment, move] : [move]).map((each) => ({
    label: `${each.title}…`,
    run: () => setNote(each),
  }));
  const back = async () => (await bringBack(selection)) && done?.();
  return (
    <>
      <MenuButton label="Care" items={[...items, { label: "Bring back", run: back }]} />
      {note && (
        <Dialog title={`${note.title}: ${counted(count, nounFor(kind))}`} onClose={() => setNote(undefined)}>
          <NoteForm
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
