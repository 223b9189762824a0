import { Fragment, type ReactNode, useRef, useState } from "react";
import type { StyleHint } from "../../../../src/api/forms.ts";
import type { StaffView, View } from "../../../../src/model/gate/view.ts";
import type { Profile } from "../../../../src/model/profiles/profile.ts";
import { type Card, cardOf, valueAt } from "../../../../src/standards/card/card.ts";
import type { ProfiledField } from "../../../../src/standards/card/layout.ts";
import { inheritedValue } from "../../../../src/standards/card/values.ts";
import { useSession } from "../../../app/session.ts";
import { usePlainKey, useShortcut } from "../../../app/shortcuts.ts";
import { labelFor } from "../../../design/format.ts";
import { ErrorNotice, Notice } from "../../../design/notices.tsx";
import { EditConflicts } from "../../../form/edit-conflicts.tsx";
import { Hints } from "../../../form/hints.tsx";
import { cacheLinkedLabels } from "../../../form/label-cache.ts";
import { ParallelLanguageMenu } from "../../../form/parallel-languages.tsx";
import { KeepsTypedNames } from "../../../form/typed-names.ts";
import { useProfileAdvice } from "../../../form/use-advice.ts";
import { isEmptyValue } from "../../../form/values.ts";
import { t } from "../../../language/words.ts";
import { GuideButton } from "../../care/guide-button.tsx";
import { EditorBar, EditorNotices, ReadOnlyNotice } from "../editor-parts.tsx";
import { cardKeys } from "../keys.ts";
import { VisibilityNotice } from "../visibility-notice.tsx";
import { flattenCard } from "./card-edits.ts";
import { CardFieldLine } from "./card-field.tsx";
import { CardLines } from "./card-line.tsx";
import { copyField, copyIntoEmpty } from "./copy.ts";
import { type CardId, parseCardId } from "./draft-store.ts";
import { MarkedNames } from "./marked-names.tsx";
import { MoreFields, PartFields } from "./more-fields.tsx";
import { ParallelLines, useCardLanguages } from "./parallel-lines.tsx";
import { useCardSaves } from "./save-queue.ts";
import { LastSaveWarnings, SaveStatus, UnsavedCards, undoLastSave } from "./save-status.tsx";
import { detailPathsOf, partFieldsOf } from "./sections.ts";
import { type CardState, useCard } from "./use-card.ts";
import { focusedFieldName, useCardFocus } from "./use-card-focus.ts";

interface Props {
  cardId: CardId;
  profile: Profile;
  /** For a new item: an empty one as it would stand under its parent, which shows what it will inherit. */
  blankView?: View;
  /** The item before this one in the list. */
  previous?: StaffView;
  next?: { label: string; go(): void };
  /** Go to a neighbour without saving. */
  steps?: { previous?(): void; next?(): void };
  /** Opens an item: a new one that has been saved, or one whose save was undone. */
  open(id: string): void;
  footer?: ReactNode;
}

/** The card that was last saved here, which "Copy from previous" takes from. */
let lastSaved: { cardId: CardId; card: Card } | undefined;

function FieldDetails({ field, state }: { field: ProfiledField; state: CardState }) {
  const { user } = useSession();
  const { card } = state;
  const paths = detailPathsOf(field);
  const filled = paths.filter((path) => !isEmptyValue(valueAt(card, path)));
  const emptyMakers = card.hasOriginal ? "photograph.creators" : "item.creators";
  const [shown] = useState(field.name !== "photographer" ? paths : filled.length > 0 ? filled : [emptyMakers]);
  const fields = partFieldsOf(state.profile, user.role).filter(({ part, name }) => shown.includes(`${part}.${name}`));
  const photographForm = { values: card.photograph, set: state.setElement.bind(null, "photograph") };
  return (
    <div className="card-details stack">
      <PartFields fields={fields} state={state} />
      {field.name === "process" && <GuideButton recordForm={photographForm} item={state.detail?.view} />}
    </div>
  );
}

/** An item and its main photograph as one form, with the keys that go from one item to the next. */
export function CardEditor({ cardId, profile, blankView, previous, next, steps, open, footer }: Props) {
  const saves = useCardSaves();
  const state = useCard(cardId, profile);
  const { detail, layout, draft } = state;
  const { id, parent } = parseCardId(cardId);
  const editable = detail?.editable ?? true;
  const form = useRef<HTMLFormElement>(null);
  const focus = useCardFocus(form);
  const [detailsOf, setDetailsOf] = useState<string>();
  const [hasEnded, setEnded] = useState(false);
  const advice = useProfileAdvice({ kind: "item", id, parent }, profile, {
    values: state.current.item,
    set: (name, value) => state.setElement("item", name, value),
  });

  if (previous) cacheLinkedLabels(previous);
  const lastOther = lastSaved?.cardId === cardId ? undefined : lastSaved?.card;
  const previousCard = lastOther ?? (previous && cardOf(previous.document, previous.physicalImages));

  async function save() {
    if (!editable) return id;
    if (state.isDirty) lastSaved = { cardId, card: state.current };
    return state.save();
  }
  async function saveAndStay() {
    const saved = await save();
    if (saved && !id && form.current) leaveFor(() => open(saved));
  }
  function leaveFor(go: (() => void) | undefined) {
    if (go) focus.leave();
    go?.();
  }
  function saveAndNext() {
    void save();
    setEnded(!next);
    leaveFor(next?.go);
  }
  async function undoSave() {
    const undone = await undoLastSave(saves);
    if (undone && id && undone !== id) open(undone);
  }
  function undo() {
    if (document.activeElement?.matches("[type=search]") || saves.drafts.undo(cardId)) return;
    if (!state.isDirty || state.isSaving) void undoSave();
  }
  function copyAll() {
    if (previousCard && editable) state.change(copyIntoEmpty(layout, previousCard));
  }
  const thenRefocus = (action: () => void) => () => {
    action();
    focus.restore();
  };
  const focusedField = () => layout.find(({ name }) => name === focusedFieldName());
  function toggleDetails(field: ProfiledField | undefined) {
    if (!field || state.isLoading) return;
    state.settle(field);
    if (detailsOf === field.name)
      form.current?.querySelector<HTMLElement>(`[data-field="${field.name}"] input`)?.focus();
    setDetailsOf(detailsOf === field.name ? undefined : field.name);
  }

  useShortcut("z", undo);
  useShortcut("z", () => saves.drafts.redo(cardId), { shift: true });
  useShortcut("y", () => saves.drafts.redo(cardId));
  useShortcut("d", () => {
    const field = focusedField();
    if (field && previousCard && editable) state.change(copyField(field, previousCard));
  });
  useShortcut("d", copyAll, { shift: true });
  useShortcut(".", () => toggleDetails(focusedField()));
  usePlainKey("PageDown", () => leaveFor(steps?.next));
  usePlainKey("PageUp", () => leaveFor(steps?.previous));

  const view = detail?.view ?? blankView;
  const languages = useCardLanguages(state, view);
  const fieldOfHint = ({ path }: StyleHint) => {
    const element = path.split(".").slice(0, 2).join(".");
    return layout.find(({ paths }) => paths.includes(element));
  };
  const hintsOn = (field: ProfiledField | undefined) => (
    <Hints hints={advice.hints.filter((hint) => fieldOfHint(hint) === field)} onFix={advice.fix} />
  );
  const conflictForm = {
    conflicts: state.conflicts,
    values: flattenCard(state.card),
    stored: flattenCard(state.stored),
    resolveConflict: state.resolveConflict,
  };
  return (
    <form
      ref={form}
      className="editor card-editor"
      aria-label={t("Description")}
      tabIndex={-1}
      onSubmit={(event) => event.preventDefault()}
      onInput={focus.noteTyping}
      onFocus={focus.noteFocus}
      onKeyDown={({ key, target }) => {
        if (key === "Escape" && target instanceof Node && form.current?.contains(target)) form.current.focus();
      }}
    >
      <div className="editor-body stack">
        <header>
          <h1 className="truncate">{detail ? labelFor(detail.view) : id ? t("Loading…") : t("New item")}</h1>
          {detail && <VisibilityNotice {...detail} save={async () => (await save()) !== undefined} />}
        </header>
        {!editable && <ReadOnlyNotice />}
        <KeepsTypedNames value>
          <fieldset disabled={!editable} className="stack">
            <CardLines>
              {layout.map((field) => {
                const isOpen = detailsOf === field.name;
                const hasDetails = detailPathsOf(field).length > 0;
                return (
                  <Fragment key={field.name}>
                    <CardFieldLine
                      field={field}
                      state={state}
                      inherited={view && inheritedValue(field, view)}
                      details={hasDetails ? { isOpen, toggle: () => toggleDetails(field) } : undefined}
                    >
                      {hintsOn(field)}
                      {view && field.name === "people" && <MarkedNames item={view} />}
                      {isOpen && hasDetails && <FieldDetails field={field} state={state} />}
                    </CardFieldLine>
                    <ParallelLines field={field} languages={languages.shown} state={state} />
                  </Fragment>
                );
              })}
            </CardLines>
            {hintsOn(undefined)}
            <ParallelLanguageMenu languages={languages} />
          </fieldset>
          {!state.isLoading && <MoreFields state={state} />}
        </KeepsTypedNames>
        {footer}
      </div>
      <EditorNotices missing={advice.missing} isDraftStored={draft.isStored}>
        {state.conflicts.length > 0 ? (
          <EditConflicts
            recordForm={conflictForm}
            layout={partFieldsOf(profile, "cataloguer").map((each) => ({ ...each, name: `${each.part}.${each.name}` }))}
            by={detail?.registration.at(-1)?.cataloguer}
          />
        ) : (
          <ErrorNotice error={draft.error ?? (state.isLoading ? state.query.error : undefined)} />
        )}
        <UnsavedCards except={cardId} />
        <LastSaveWarnings />
        {hasEnded && !state.isDirty && steps?.previous && (
          <Notice tone="good">{t("That was the last one of this list.")}</Notice>
        )}
      </EditorNotices>
      <EditorBar
        form={form}
        editable={editable}
        status={<SaveStatus state={state} onDiscard={thenRefocus(state.discard)} onUndo={thenRefocus(undoSave)} />}
        nextLabel={next?.label}
        keys={cardKeys}
        onSave={saveAndStay}
        onSaveAndNext={saveAndNext}
        onCopy={previousCard && thenRefocus(copyAll)}
      />
    </form>
  );
}
