import { type ReactNode, useEffect, useRef, useState } from "react";
import type { RecordDetail, SavedRecord } from "../../../src/api/records.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { configuredLayout, defaultsFor } from "../../../src/model/profiles/form.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { toastSaved } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { modifierKeyName, useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { nounFor } from "../../design/format.ts";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { DepthSwitch } from "../../form/depth-switch.tsx";
import { EditConflicts } from "../../form/edit-conflicts.tsx";
import { focusIn } from "../../form/fields/field.tsx";
import { Fields, type Inheritance } from "../../form/fields/fields.tsx";
import { FocusHelp } from "../../form/focus-help.tsx";
import { MissingForApproval } from "../../form/hints.tsx";
import { cacheLinkedLabels } from "../../form/label-cache.ts";
import { formFieldsFor, isProfiledKind } from "../../form/layout.ts";
import { useAdvice } from "../../form/use-advice.ts";
import { useFormDepth, useProfile } from "../../form/use-profile.ts";
import { type EditTarget, useRecordForm } from "../../form/use-record-form.ts";
import { asText, isEmptyValue } from "../../form/values.ts";
import { GuideButton } from "../care/guide-button.tsx";
import { NextStep } from "./next-step.tsx";
import { isCopied, lastSavedOfKind, rememberSaved } from "./previous.ts";
import { VisibilityNotice } from "./visibility-notice.tsx";

interface Props {
  subject: EditTarget;
  /** Absent for a new record. */
  opened?: RecordDetail;
  inheritance?: Inheritance;
  /** The record before this one in the list. */
  previous?: StaffView;
  /** The item that a physical image belongs to. */
  item?: StaffView;
  head: ReactNode;
  foot?: ReactNode;
  onSaved?(saved: SavedRecord): void;
  /** Goes on after "save and next". */
  next?: { label: string; go(): void };
}

const focusedElement = () => document.activeElement?.closest<HTMLElement>("[data-element]")?.dataset.element;

/** After "save and next" the typing goes on in the same element of the next record. */
let resumeAt: { element: string | undefined } | undefined;

/** A record's form with its heading, its notices and its keys. */
export function RecordEditor({ profile: name, ...props }: Props & { profile: string }) {
  const { profile, query } = useProfile(name);
  return profile ? <ProfiledEditor {...props} profile={profile} /> : <QueryStatus for={query} />;
}

function ProfiledEditor(props: Props & { profile: Profile }) {
  const { subject, opened, inheritance, head, foot, onSaved, next } = props;
  const { kind } = subject;
  const { user, can } = useSession();
  const [chosen, setDepth] = useFormDepth();
  const depth = can("cataloguer") ? chosen : "simple";
  const editing = useRecordForm(subject, "", opened ? {} : defaultsFor(props.profile, kind));
  // A collection's form follows its profile as soon as that is chosen.
  const picked = kind === "collection" ? asText(editing.values.profile) : "";
  const profile = useProfile(picked || props.profile.name).profile ?? props.profile;
  const layout = formFieldsFor({ kind, profile, role: user.role, depth });
  const { notice } = configuredLayout(profile, kind, depth);
  const advice = useAdvice(subject, profile, editing);
  const editable = opened?.editable ?? true;
  const previous =
    lastSavedOfKind(kind, opened?.view.id) ?? (props.previous?.kind === kind ? props.previous : undefined);
  for (const view of [previous, opened?.view]) if (view) cacheLinkedLabels(view);
  const form = useRef<HTMLFormElement>(null);
  const [isNew] = useState(!opened);
  useEffect(() => {
    if (resumeAt || isNew)
      focusIn(
        form.current?.querySelector(`[data-element="${resumeAt?.element}"]`) ?? form.current?.querySelector(".fields"),
      );
    resumeAt = undefined;
  }, [isNew]);

  async function save(): Promise<SavedRecord | undefined> {
    const saved = editable ? await editing.save() : undefined;
    if (!saved) return undefined;
    rememberSaved(saved.view);
    toastSaved(`Saved ${saved.view.title ?? saved.view.code ?? `the ${nounFor(kind)}`}.`, saved, advice.missing);
    return saved;
  }
  async function saveAndStay() {
    const saved = await save();
    if (saved) onSaved?.(saved);
  }
  async function saveAndNext() {
    if (!next) return saveAndStay();
    const element = isNew ? undefined : focusedElement();
    if (editable && !(await save())) return;
    resumeAt = { element };
    next.go();
  }
  function copy(names: string[]) {
    if (previous && editable) for (const name of names) editing.set(name, fieldsOf(previous.document)[name]);
  }
  const empty = layout
    .filter((placed) => isCopied(placed) && isEmptyValue(editing.values[placed.name]))
    .map(({ name }) => name);
  useShortcut("s", saveAndStay);
  useShortcut("Enter", saveAndNext);
  useShortcut("d", () => copy([focusedElement() ?? []].flat()));

  return (
    <form ref={form} className="editor" aria-label="Description" onSubmit={(event) => event.preventDefault()}>
      <div className="editor-body stack">
        {head}
        {opened && (
          <VisibilityNotice
            view={opened.view}
            editable={editable}
            isOthers={opened.isOthers}
            save={async () => (await save()) !== undefined}
          />
        )}
        {opened && editable && <NextStep view={opened.view} />}
        {!editable && <Notice>Your role lets you read this record, but not change it.</Notice>}
        {isProfiledKind(kind) && (
          <div className="row">
            {can("cataloguer") && <DepthSwitch value={depth} onChange={setDepth} />}
            <span className="aside">{profile.label ?? profile.name}</span>
            {kind === "photograph" && editable && <GuideButton editing={editing} item={props.item} />}
          </div>
        )}
        {notice && <Notice>{notice}</Notice>}
        <fieldset disabled={!editable}>
          <Fields
            kind={kind}
            layout={layout}
            values={editing.values}
            onChange={editing.set}
            inheritance={inheritance}
            advice={advice}
          />
        </fieldset>
        {foot}
      </div>
      <div className="editor-notices">
        <MissingForApproval missing={advice.missing} />
        <EditConflicts
          editing={editing}
          layout={formFieldsFor({ kind, profile, role: "cataloguer" })}
          by={opened?.registration.at(-1)?.cataloguer}
        />
        <ErrorNotice error={editing.error} />
        {!editing.isKept && (
          <Notice tone="caution">This browser cannot keep what you type. Save before you leave.</Notice>
        )}
      </div>
      {editable && (
        <div className="bottom-bar">
          <div className="row editor-status">
            <FocusHelp form={form} />
            <span className="row aside push" role="status">
              {editing.isDirty && (
                <>
                  Not saved{" "}
                  <Button tone="link" onPress={editing.discard}>
                    Discard
                  </Button>
                </>
              )}
            </span>
          </div>
          <Button tone={next ? "plain" : "primary"} isPending={editing.saving} onPress={saveAndStay}>
            Save
          </Button>
          {next && (
            <Button tone="primary" onPress={saveAndNext}>
              {next.label} <kbd aria-hidden>{modifierKeyName}+Enter</kbd>
            </Button>
          )}
          {previous && (
            <Button tone="quiet" aria-label="Copy from previous" onPress={() => copy(empty)}>
              Copy <span className="roomy">from previous</span>
            </Button>
          )}
        </div>
      )}
    </form>
  );
}
