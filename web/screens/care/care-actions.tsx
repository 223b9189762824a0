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
import { today } from "../../design/format.ts";
import { countOf } from "../../design/kind-words.ts";
import { MenuButton } from "../../design/menu.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { Field } from "../../form/fields/field.tsx";
import { flushPendingInputs } from "../../form/pending-inputs.ts";
import { KeepsTypedNames, withTypedNamesSaved } from "../../form/typed-names.ts";
import { asList, asObject, asText, type FormValues } from "../../form/values.ts";
import { t, term } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";

function resultMessage(describe: (count: number) => string, { count, passedOver }: CareResult): string {
  if (passedOver === 0) return describe(count);
  return `${describe(count)} ${t("{count, plural, one {# item} other {# items}} had no photograph.", { count: passedOver })}`;
}

export const bringBack = (selection: RecordSelection) =>
  runUndoable(callApi(careApi.move, { selection, date: today() }), (result) =>
    resultMessage((count) => t("{count, plural, one {# record} other {# records}} brought back.", { count }), result),
  );

const childElementsOf = (group: Elements[string]): Elements => (group.type === "group" ? group.of : {});
const { category: condition, ...examinationFields } = childElementsOf(photograph.examinations);

interface CareEventForm {
  title: string;
  group: string;
  fields: Partial<Elements>;
  /** The field that cannot be left empty. */
  requiredField: string;
  describe(count: number): string;
  send(selection: RecordSelection, values: FormValues): Promise<CareResult>;
}

const commonFields = (values: FormValues) => ({
  date: asText(values.date),
  agent: asText(values.agent) || undefined,
  note: asText(values.note),
  category: conditionCategories.match(asText(values.category)),
});

const move: CareEventForm = {
  title: t("Send out"),
  group: "temporaryLocations",
  fields: { place: childElementsOf(temporaryLocations()).place, date: day({ label: t("Sent on"), help: "" }) },
  requiredField: "place",
  describe: (count) => t("{count, plural, one {# record} other {# records}} sent out.", { count }),
  send: (selection, { place, date }) => callApi(careApi.move, { selection, place: asText(place), date: asText(date) }),
};
const examination: CareEventForm = {
  title: t("Note an examination"),
  group: "examinations",
  fields: { category: condition, ...examinationFields },
  requiredField: "category",
  describe: (count) => t("{count, plural, one {# record} other {# records}} examined.", { count }),
  send(selection, values) {
    const { category, ...rest } = commonFields(values);
    if (!category) throw new Error(t("Choose the condition."));
    return callApi(careApi.examine, { selection, category, ...rest });
  },
};
const treatment: CareEventForm = {
  title: t("Note a treatment"),
  group: "treatments",
  fields: {
    ...childElementsOf(photograph.treatments),
    category: condition && {
      ...condition,
      label: t("Condition afterwards"),
      help: t("Give 0 or 1 to take it off the list to treat. Left empty, its condition stays as it was."),
    },
  },
  requiredField: "note",
  describe: (count) => t("{count, plural, one {# record} other {# records}} treated.", { count }),
  send: (selection, values) => callApi(careApi.treat, { selection, ...commonFields(values) }),
};

/** A name that was typed for the examiner or conservator gets its record only now. */
async function withAgentSaved({ group }: CareEventForm, values: FormValues): Promise<FormValues> {
  if (!values.agent) return values;
  const saved = await withTypedNamesSaved("photograph", { [group]: [{ agent: values.agent }] });
  return { ...values, ...asObject(asList(saved[group])[0]) };
}

function CareEventEditor({
  eventForm,
  selection,
  onDone,
}: {
  eventForm: CareEventForm;
  selection: RecordSelection;
  onDone(): void;
}) {
  // `save` reads the values from here, because a half-typed name arrives after it has begun.
  const [latest] = useState<{ values: FormValues }>({ values: { date: today() } });
  const [values, setValues] = useState(latest.values);
  const [error, setError] = useState<Error>();
  const [saving, setSaving] = useState(false);
  async function save() {
    setSaving(true);
    try {
      await flushPendingInputs();
      if (!asText(latest.values[eventForm.requiredField]).trim())
        throw new Error(
          t("Fill in “{label}”.", { label: term(eventForm.fields[eventForm.requiredField]?.label ?? "") }),
        );
      const result = await eventForm.send(selection, await withAgentSaved(eventForm, latest.values));
      toastWithUndo(resultMessage(eventForm.describe, result), result.batch);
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
      <KeepsTypedNames value>
        {Object.entries(eventForm.fields).map(
          ([name, element]) =>
            element && (
              <Field
                key={name}
                kind="photograph"
                path={`${eventForm.group}.${name}`}
                element={{ ...element, required: name === eventForm.requiredField }}
                value={values[name]}
                onChange={(value) => {
                  latest.values = { ...latest.values, [name]: value };
                  setValues(latest.values);
                }}
              />
            ),
        )}
      </KeepsTypedNames>
      <ErrorNotice error={error} />
      <Button type="submit" tone="primary" isPending={saving}>
        {t("Save")}
      </Button>
    </form>
  );
}

/** The Care menu: record an examination, a treatment or a move for the selected records. */
export function CareAction({ selection, kind, count, done }: Omit<ActionProps, "done"> & { done?(): void }) {
  const [eventForm, setEventForm] = useState<CareEventForm>();
  const isPicture = kind === "item" || kind === "photograph";
  if (!(isPicture || isPhysicalKind(kind) || ["acquisition", "collection", "grouping"].includes(kind))) return null;
  const items = (isPicture ? [examination, treatment, move] : [move]).map((each) => ({
    label: `${each.title}…`,
    run: () => setEventForm(each),
  }));
  async function bringSelectionBack() {
    if (await bringBack(selection)) done?.();
  }
  return (
    <>
      <MenuButton label={t("Care")} items={[...items, { label: t("Bring back"), run: bringSelectionBack }]} />
      {eventForm && (
        <Dialog title={`${eventForm.title}: ${countOf(kind, count)}`} onClose={() => setEventForm(undefined)}>
          <CareEventEditor
            eventForm={eventForm}
            selection={selection}
            onDone={() => {
              setEventForm(undefined);
              done?.();
            }}
          />
        </Dialog>
      )}
    </>
  );
}
