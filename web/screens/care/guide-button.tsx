import type { StaffView } from "../../../src/model/gate/view.ts";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import type { RecordForm } from "../../form/use-record-form.ts";
import { asList, asObject, asText, type FormValues, isEmptyValue, isSameFormValue } from "../../form/values.ts";
import { t } from "../../language/words.ts";
import { Guide, primaryElements } from "./guide.tsx";

const sizeIn = ({ height, width, unit }: FormValues) => ({ height, width, unit });

/** Opens the process guide with the values of a photograph's form, and copies its result back into the form. */
export function GuideButton({
  recordForm: { values, set },
  item,
}: {
  recordForm: Pick<RecordForm, "values" | "set">;
  item?: StaffView;
}) {
  const dimensions = asList(values.dimensions).map(asObject);
  const size = dimensions.find(({ height, width, unit, part }) => height && width && unit && part !== "frame");
  // The item's date says nothing about a reproduction's process, which may be much later.
  const itemDate = values.status === "reproduction" ? "" : item?.date?.text;
  const start = {
    ...Object.fromEntries(primaryElements.map((name) => [name, values[name]])),
    ...(size && sizeIn(size)),
    date: asText(asObject(asObject(values.made).date).text) || itemDate,
  };
  function applyToForm(answers: FormValues, identified: FormValues) {
    for (const name of primaryElements) if (!isEmptyValue(answers[name])) set(name, answers[name]);
    for (const [name, value] of Object.entries(identified)) if (value) set(name, value);
    const isSizeRecorded = dimensions.some((each) => isSameFormValue(sizeIn(each), sizeIn(answers)));
    if (answers.height && answers.width && !isSizeRecorded)
      set("dimensions", [...dimensions.filter((each) => !isEmptyValue(each)), sizeIn(answers)]);
  }
  return (
    <span className="push-right">
      <DialogButton label={t("Identify the process…")}>
        {(close) => (
          <Dialog wide title={t("Identify the process")} onClose={close}>
            <Guide
              start={start}
              onUse={(answers, identified) => {
                applyToForm(answers, identified);
                close();
              }}
            />
          </Dialog>
        )}
      </DialogButton>
    </span>
  );
}
