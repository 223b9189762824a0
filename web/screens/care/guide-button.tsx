import type { StaffView } from "../../../src/model/gate/view.ts";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import type { RecordForm } from "../../form/use-record-form.ts";
import { asList, asObject, asText, type FormValues, isEmptyValue, isSameFormValue } from "../../form/values.ts";
import { Guide, primaryElements } from "./guide.tsx";

const sizeIn = ({ height, width, unit }: FormValues) => ({ height, width, unit });

/** Opens the guide on what a photograph's form holds, and puts its outcome in the form. */
export function GuideButton({ editing: { values, set }, item }: { editing: RecordForm; item?: StaffView }) {
  const measured = asList(values.dimensions).map(asObject);
  const size = measured.find(({ height, width, unit, part }) => height && width && unit && part !== "frame");
  // A reproduction may be far younger than its picture.
  const taken = values.status === "reproduction" ? "" : item?.date?.text;
  const start = {
    ...Object.fromEntries(primaryElements.map((name) => [name, values[name]])),
    ...(size && sizeIn(size)),
    date: asText(asObject(asObject(values.made).date).text) || taken,
  };
  function fill(answers: FormValues, found: FormValues) {
    for (const name of primaryElements) if (!isEmptyValue(answers[name])) set(name, answers[name]);
    for (const [name, value] of Object.entries(found)) if (value) set(name, value);
    if (answers.height && answers.width && !measured.some((each) => isSameFormValue(sizeIn(each), sizeIn(answers))))
      set("dimensions", [...measured.filter((each) => !isEmptyValue(each)), sizeIn(answers)]);
  }
  return (
    <span className="push">
      <DialogButton label="Identify the process…">
        {(close) => (
          <Dialog wide title="Identify the process" onClose={close}>
            <Guide
              start={start}
              onUse={(answers, found) => {
                fill(answers, found);
                close();
              }}
            />
          </Dialog>
        )}
      </DialogButton>
    </span>
  );
}
