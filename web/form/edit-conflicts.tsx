import { Button } from "../design/button.tsx";
import { formatValue } from "../design/format.ts";
import { rich, t, term } from "../language/words.ts";
import { cachedLabel } from "./label-cache.ts";
import type { FormField } from "./layout.ts";
import type { RecordForm } from "./use-record-form.ts";

/** Both versions of each element that someone else saved while this person was typing in it. */
export function EditConflicts({
  recordForm,
  layout,
  by,
}: {
  recordForm: Pick<RecordForm, "conflicts" | "values" | "stored" | "resolveConflict">;
  layout: Pick<FormField, "name" | "element">[];
  by?: string;
}) {
  const conflicting = layout.filter(({ name }) => recordForm.conflicts.includes(name));
  if (conflicting.length === 0) return null;
  return (
    <div className="notice caution conflicts" role="alert">
      <p>
        {rich("<strong>{name} saved this record while you were typing.</strong> Choose which to keep, then save.", {
          strong: <strong />,
          name: by ?? t("Someone else"),
        })}
      </p>
      {conflicting.map(({ name, element }) => (
        <fieldset key={name} className="conflict">
          <legend>{term(element.label)}</legend>
          {Object.entries({ yours: recordForm.values[name], theirs: recordForm.stored[name] }).map(([whose, value]) => (
            <div key={whose} className="version">
              <p>{formatValue(element, value, cachedLabel) || <em>{t("Empty")}</em>}</p>
              <Button onPress={() => recordForm.resolveConflict(name, value)}>
                {whose === "yours" ? t("Keep yours") : t("Keep theirs")}
              </Button>
            </div>
          ))}
        </fieldset>
      ))}
    </div>
  );
}
