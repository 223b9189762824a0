import { useSyncExternalStore } from "react";
import type { Publication } from "../../src/api/publishing.ts";
import { WHOLE_RECORD } from "../../src/model/gate/revealed.ts";
import { publishQuestions } from "../api/publishing.ts";
import { Button } from "../design/button.tsx";
import { Dialog } from "../design/dialog.tsx";
import { nounFor } from "../design/kind-words.ts";
import { t, terms } from "../language/words.ts";

type Listed = Publication["records"][number];

const isWhole = ({ reveals }: Listed) => reveals.join() === WHOLE_RECORD;
const isNameOrTerm = (record: Listed) => (record.kind === "actor" || record.kind === "concept") && isWhole(record);

function ListedRecord({ record }: { record: Listed }) {
  const { kind, label, reveals, scans } = record;
  return (
    <li>
      <strong>{label}</strong>{" "}
      <span className="muted">
        {scans === undefined
          ? nounFor(kind)
          : t("{noun}, with {scans, plural, one {# scan} other {# scans}}", { noun: nounFor(kind), scans })}
      </span>
      {!isWhole(record) && <p>{t("Shows: {reveals}", { reveals: terms(reveals.join("; ")) })}</p>}
    </li>
  );
}

/** Shows what a write would make public, whichever screen it came from. */
export function PublishDialog() {
  const publication = useSyncExternalStore(publishQuestions.subscribe, publishQuestions.pending);
  if (!publication) return null;
  const { total, complete, records } = publication;
  const names = records.filter(isNameOrTerm).map(({ label }) => label);
  const others = records.filter((record) => !isNameOrTerm(record));

  return (
    <Dialog title={t("This would publish")} onClose={() => publishQuestions.answer(false)}>
      <p>
        {t(
          "This makes {complete, select, true {} other {at least }}{total, plural, one {# record} other {# records}} public, in whole or in part. An undo cannot take back what has been seen or copied.",
          { complete, total },
        )}
      </p>
      <ul className="publish-list">
        {others.map((record) => (
          <ListedRecord key={record.id} record={record} />
        ))}
        {names.length > 0 && (
          <li>
            <strong>{t("Names and terms:")}</strong> {names.join("; ")}
          </li>
        )}
        {total > records.length && (
          <li className="muted">{t("and {number, number} more", { number: total - records.length })}</li>
        )}
      </ul>
      <div className="row">
        <Button tone="primary" onPress={() => publishQuestions.answer(true)}>
          {t("Go ahead and publish")}
        </Button>
        <Button tone="quiet" onPress={() => publishQuestions.answer(false)}>
          {t("Cancel")}
        </Button>
      </div>
    </Dialog>
  );
}
