import { recordsApi } from "../../../../src/api/records.ts";
import { callApi } from "../../../api/client.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { problemText } from "../../../api/problems.ts";
import { showFailure, toastWithUndo } from "../../../api/undoable.ts";
import { Link } from "../../../app/location.tsx";
import { Button } from "../../../design/button.tsx";
import { labelFor } from "../../../design/format.ts";
import { Notice } from "../../../design/notices.tsx";
import { asText } from "../../../form/values.ts";
import { rich, t, terms } from "../../../language/words.ts";
import { useSearch } from "../../catalogue/search-state.ts";
import { NotSaved } from "../editor-parts.tsx";
import { hasEdits } from "./card-edits.ts";
import { type CardDraft, type CardId, parseCardId } from "./draft-store.ts";
import { type CardSaves, useCardSaves } from "./save-queue.ts";
import type { CardState } from "./use-card.ts";

const MAX_LISTED = 3;

/** Takes back the last save of a card, once it has gone through. Resolves to its item's id. */
export async function undoLastSave(saves: CardSaves): Promise<string | undefined> {
  await saves.whenIdle();
  const { lastSave } = saves;
  if (!lastSave) return undefined;
  saves.lastSave = undefined;
  saves.drafts.notify();
  try {
    const { batch } = await callApi(recordsApi.undo, { id: lastSave.batch });
    toastWithUndo(t("Undid the save of {label}.", { label: labelFor(lastSave.view) }), batch, { label: t("Redo") });
    return lastSave.view.id;
  } catch (error) {
    showFailure(error);
    return undefined;
  }
}

/** Whether this card is saved, or else how the saves before it are going. */
export function SaveStatus({ state, onDiscard, onUndo }: { state: CardState; onDiscard(): void; onUndo(): void }) {
  const { drafts, lastSave } = useCardSaves();
  const savingCount = drafts.all().filter(([, { pendingSaves }]) => pendingSaves > 0).length;
  if (state.isDirty && !state.isSaving) return <NotSaved onDiscard={onDiscard} />;
  if (savingCount > 0) return savingCount > 1 ? t("Saving {savingCount, number}…", { savingCount }) : t("Saving…");
  if (!lastSave) return null;
  return (
    <>
      <span className="truncate">{t("Saved {label}.", { label: labelFor(lastSave.view) })}</span>{" "}
      <Button tone="link" onPress={onUndo}>
        {t("Undo")}
      </Button>
    </>
  );
}

function UnsavedCard({ cardId, draft }: { cardId: CardId; draft: CardDraft }) {
  const { drafts } = useCardSaves();
  const { urlInSearch } = useSearch();
  const { id, parent, token } = parseCardId(cardId);
  const record = useApiQuery(recordsApi.get, { id: id ?? "" }, { enabled: id !== undefined });
  const label = asText(draft.edits["item.title"]?.to) || (record.data ? labelFor(record.data.view) : t("Untitled"));
  return (
    <li>
      <Link to={id ? urlInSearch(`/records/${id}`) : urlInSearch("/new/item", { under: parent, draft: token })}>
        {label}
      </Link>{" "}
      <span className="muted">{draft.error?.message}</span>{" "}
      {record.error && (
        <Button tone="link" onPress={() => drafts.update(cardId, { edits: {}, error: undefined })}>
          {t("Discard")}
        </Button>
      )}
    </li>
  );
}

/** The cards that hold typing which is not saved: those whose save failed, and those that were left without one. */
export const unsavedCardsIn = ({ drafts }: CardSaves) =>
  drafts.all().filter(([, { edits, pendingSaves }]) => pendingSaves === 0 && hasEdits(edits));

/** `except` is the card that is open. */
export function UnsavedCards({ except }: { except?: CardId }) {
  const saves = useCardSaves();
  const unsaved = unsavedCardsIn(saves).filter(([id]) => id !== except);
  if (unsaved.length === 0) return null;
  const failed = unsaved.filter(([, { error }]) => error);
  return (
    <div
      className={`notice unsaved-cards ${failed.length > 0 ? "bad" : "caution"}`}
      role={failed.length > 0 ? "alert" : "status"}
    >
      <div className="row">
        <span>
          {except
            ? rich(
                "<strong>{count, plural, one {# other card} other {# other cards}} not saved.</strong> What you typed is kept.",
                { strong: <strong />, count: unsaved.length },
              )
            : rich(
                "<strong>{count, plural, one {# card} other {# cards}} not saved.</strong> What you typed is kept.",
                { strong: <strong />, count: unsaved.length },
              )}
        </span>
        <span className="push-right">
          <Button tone="link" onPress={() => Promise.all(unsaved.map(([id]) => saves.save(id)))}>
            {t("Save now")}
          </Button>
        </span>
      </div>
      <ul>
        {[...new Set([...failed, ...unsaved])].slice(0, MAX_LISTED).map(([id, draft]) => (
          <UnsavedCard key={id} cardId={id} draft={draft} />
        ))}
      </ul>
    </div>
  );
}

/** What the last save stored as given but doubts, such as a code that another record has. */
export function LastSaveWarnings() {
  const { lastSave } = useCardSaves();
  const { urlInSearch } = useSearch();
  const warnings = lastSave?.warnings.filter(({ code }) => !code.startsWith("required-")) ?? [];
  if (!lastSave || warnings.length === 0) return null;
  return (
    <Notice tone="caution">
      <p>
        {rich("<link>{label}</link> is saved, but look at {problems}", {
          link: <Link to={urlInSearch(`/records/${lastSave.view.id}`)} />,
          label: labelFor(lastSave.view),
          problems: warnings.map((warning) => `${terms(warning.field)}: ${problemText(warning)}`).join("; "),
        })}
      </p>
    </Notice>
  );
}
