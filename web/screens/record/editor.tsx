import { type ReactNode, useEffect, useRef, useState } from "react";
import type { RecordDetail, SavedRecord } from "../../../src/api/records.ts";
import { isAuthorityKind } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { configuredLayout, defaultsFor } from "../../../src/model/profiles/form.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { toastSaved } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { useShortcut } from "../../app/shortcuts.ts";
import { Select } from "../../design/inputs.tsx";
import { nounFor } from "../../design/kind-words.ts";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { EditConflicts } from "../../form/edit-conflicts.tsx";
import { focusIn } from "../../form/fields/field.tsx";
import { Fields, type Inheritance } from "../../form/fields/fields.tsx";
import { DepthSwitch } from "../../form/form-switches.tsx";
import { cacheLinkedLabels } from "../../form/label-cache.ts";
import { followsProfile, formFieldsFor } from "../../form/layout.ts";
import { KeepsTypedNames } from "../../form/typed-names.ts";
import { useProfileAdvice } from "../../form/use-advice.ts";
import { useAuthorityProfile, useFormDepth, useProfile } from "../../form/use-profile.ts";
import { type EditTarget, useRecordForm } from "../../form/use-record-form.ts";
import { asText, isEmptyValue } from "../../form/values.ts";
import { t, term } from "../../language/words.ts";
import { GuideButton } from "../care/guide-button.tsx";
import { EditorBar, EditorNotices, NotSaved, ReadOnlyNotice } from "./editor-parts.tsx";
import { holdKeys } from "./hold-keys.ts";
import { formKeys } from "./keys.ts";
import { NextStep } from "./next-step.tsx";
import { isCopied, lastSavedOfKind, rememberSaved } from "./previous.ts";
import { VisibilityNotice } from "./visibility-notice.tsx";

interface Props {
  target: EditTarget;
  /** Absent for a new record. */
  detail?: RecordDetail;
  inheritance?: Inheritance;
  /** The record before this one in the list. */
  previous?: StaffView;
  /** The item that a physical image belongs to. */
  item?: StaffView;
  header: ReactNode;
  footer?: ReactNode;
  onSaved?(saved: SavedRecord): void;
  /** Goes on after "save and next". */
  next?: { label: string; go(): void };
}

const focusedElement = () => document.activeElement?.closest<HTMLElement>("[data-element]")?.dataset.element;

/** After "save and next" the typing goes on in the same element of the next record. */
let resumeAt: { element: string | undefined; releaseKeys(): void } | undefined;

/** A record's form with its header, notices and keyboard shortcuts. */
export function RecordEditor(props: Props & { profile: string }) {
  return isAuthorityKind(props.target.kind) ? <AuthorityEditor {...props} /> : <EditorByProfileName {...props} />;
}

function AuthorityEditor({ header, ...props }: Props) {
  const { name, inUse, choose, query } = useAuthorityProfile();
  if (!name) return <QueryStatus for={query} />;
  const headerWithChoice = (
    <>
      {header}
      {inUse.length > 1 && (
        <Select label={t("Form")} value={name} onChange={({ target }) => choose(target.value)}>
          {inUse.map((each) => (
            <option key={each.name} value={each.name}>
              {term(each.label ?? each.name)}
            </option>
          ))}
        </Select>
      )}
    </>
  );
  return <EditorByProfileName {...props} header={headerWithChoice} profile={name} />;
}

function EditorByProfileName({ profile: name, ...props }: Props & { profile: string }) {
  const { profile, query } = useProfile(name);
  return profile ? <ProfiledEditor {...props} profile={profile} /> : <QueryStatus for={query} />;
}

function ProfiledEditor(props: Props & { profile: Profile }) {
  const { target, detail, inheritance, header, footer, onSaved, next } = props;
  const { kind } = target;
  const { user, can } = useSession();
  const [chosen, setDepth] = useFormDepth();
  const depth = can("cataloguer") ? chosen : "simple";
  const recordForm = useRecordForm(target, "", detail ? {} : defaultsFor(props.profile, kind));
  // A collection's form follows its profile as soon as that is chosen.
  const picked = kind === "collection" ? asText(recordForm.values.profile) : "";
  const profile = useProfile(picked || props.profile.name).profile ?? props.profile;
  const layout = formFieldsFor({ kind, profile, role: user.role, depth });
  const { notice } = configuredLayout(profile, kind, depth);
  const advice = useProfileAdvice(target, profile, recordForm);
  const editable = detail?.editable ?? true;
  const previous =
    lastSavedOfKind(kind, detail?.view.id) ?? (props.previous?.kind === kind ? props.previous : undefined);
  for (const view of [previous, detail?.view]) if (view) cacheLinkedLabels(view);
  const form = useRef<HTMLFormElement>(null);
  const [isNew] = useState(!detail);
  useEffect(() => {
    const start = resumeAt?.element ?? (kind === "collection" ? "title" : undefined);
    if (resumeAt || isNew)
      focusIn(form.current?.querySelector(`[data-element="${start}"]`) ?? form.current?.querySelector(".fields"));
    // Not within the effect, where React would put off rendering each replayed key.
    if (resumeAt) queueMicrotask(resumeAt.releaseKeys);
    resumeAt = undefined;
  }, [isNew, kind]);

  async function save(): Promise<SavedRecord | undefined> {
    const saved = editable ? await recordForm.save() : undefined;
    if (!saved) return undefined;
    rememberSaved(saved.view);
    toastSaved(
      t("Saved {label}.", { label: saved.view.title ?? saved.view.code ?? t("the {noun}", { noun: nounFor(kind) }) }),
      saved,
      advice.missing,
    );
    return saved;
  }
  async function saveAndStay() {
    const saved = await save();
    if (saved) onSaved?.(saved);
  }
  async function saveAndNext() {
    if (!next) return saveAndStay();
    const element = isNew ? undefined : focusedElement();
    const releaseKeys = holdKeys();
    if (editable && !(await save())) return releaseKeys();
    resumeAt = { element, releaseKeys };
    next.go();
  }
  function copy(names: string[]) {
    if (previous && editable) for (const name of names) recordForm.set(name, fieldsOf(previous.document)[name]);
  }
  const emptyElements = layout
    .filter((formField) => isCopied(formField) && isEmptyValue(recordForm.values[formField.name]))
    .map(({ name }) => name);
  useShortcut("d", () => {
    const name = focusedElement();
    if (name) copy([name]);
  });

  return (
    <form ref={form} className="editor" aria-label={t("Description")} onSubmit={(event) => event.preventDefault()}>
      <div className="editor-body stack">
        {header}
        {detail && (
          <VisibilityNotice
            view={detail.view}
            editable={editable}
            isOthers={detail.isOthers}
            save={async () => (await save()) !== undefined}
          />
        )}
        {detail && editable && <NextStep view={detail.view} />}
        {!editable && <ReadOnlyNotice />}
        {followsProfile(kind, profile) && (
          <div className="row">
            {can("cataloguer") && <DepthSwitch value={depth} onChange={setDepth} />}
            <span className="muted">{term(profile.label ?? profile.name)}</span>
            {kind === "photograph" && editable && <GuideButton recordForm={recordForm} item={props.item} />}
          </div>
        )}
        {notice && <Notice>{notice}</Notice>}
        <fieldset disabled={!editable}>
          <KeepsTypedNames value>
            <Fields
              kind={kind}
              layout={layout}
              values={recordForm.values}
              onChange={recordForm.set}
              inheritance={inheritance}
              advice={advice}
            />
          </KeepsTypedNames>
        </fieldset>
        {footer}
      </div>
      <EditorNotices missing={advice.missing} isDraftStored={recordForm.isDraftStored}>
        <EditConflicts
          recordForm={recordForm}
          layout={formFieldsFor({ kind, profile, role: "cataloguer" })}
          by={detail?.registration.at(-1)?.cataloguer}
        />
        <ErrorNotice error={recordForm.error} />
      </EditorNotices>
      <EditorBar
        form={form}
        editable={editable}
        status={recordForm.isDirty && <NotSaved onDiscard={recordForm.discard} />}
        isSaving={recordForm.saving}
        nextLabel={next?.label}
        keys={formKeys}
        onSave={saveAndStay}
        onSaveAndNext={saveAndNext}
        onCopy={previous && (() => copy(emptyElements))}
      />
    </form>
  );
}
