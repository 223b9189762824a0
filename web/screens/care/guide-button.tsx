import type { StaffView } from "../../../src/model/gate/view.ts";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import type { Editing } from "../../form/use-editing.ts";
import { alike, isBlank, listOf, partsOf, textOf, type Values } from "../../form/values.ts";
import { Guide, primary } from "./guide.tsx";

const sizeIn = ({ height, width, unit }: Values) => ({ height, width, unit });

/** Opens the guide on what a photograph's form holds, and puts its outcome in the form. */
export function GuideButton({ editing: { values, set }, item }: { editing: Editing; item?: StaffView }) {
  const measured = listOf(values.dimensions).map(partsOf);
  const size = measured.find(({ height, width, unit, part }) => height && width && unit && part !== "frame");
  // A reproduction may be far younger than its picture.
  const taken = values.status === "reproduction" ? "" : item?.date?.text;
  const start = {
    ...Object.fromEntries(primary.map((name) => [name, values[name]])),
    ...(size && sizeIn(size)),
    date: textOf(partsOf(partsOf(values.made).date).text) || taken,
  };
  function fill(answers: Values, found: Values) {
    for (const name of primary) if (!isBlank(answers[name])) set(name, answers[name]);
    for (const [name, value] of Object.entries(found)) if (value) set(name, value);
    if (answers.height && answers.width && !measured.some((each) => alike(sizeIn(each), sizeIn(answers))))
      set("dimensions", [...measured.filter((each) => !isBlank(each)), sizeIn(answers)]);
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
