import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Opened, SavedRecord } from "../../../src/model/api/records.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { chosenLayout, defaultsFor } from "../../../src/model/profiles/form.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { announceSaved } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { modifier, useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { Failure, Notice, Waiting } from "../../design/notices.tsx";
import { nounFor } from "../../design/words.ts";
import { Clashes } from "../../form/clashes.tsx";
import { DepthSwitch } from "../../form/depth-switch.tsx";
import { focusIn } from "../../form/fields/field.tsx";
import { Fields, type Inheritance } from "../../form/fields/fields.tsx";
import { FocusHelp } from "../../form/focus-help.tsx";
import { Missing } from "../../form/hints.tsx";
import { isProfiled, layoutOf } from "../../form/layout.ts";
import { learnNamesIn } from "../../form/names.ts";
import { useAdvice } from "../../form/use-advice.ts";
import { type Subject, useEditing } from "../../form/use-editing.ts";
import { useDepth, useProfile } from "../../form/use-profile.ts";
import { isBlank, textOf } from "../../form/values.ts";
import { GuideButton } from "../care/guide-button.tsx";
import { NextStep } from "./next-step.tsx";
import { isCopied, noteSaved, savedBefore } from "./previous.ts";
import { Publicity } from "./publicity.tsx";

interface Props {
  subject: Subject;
  /** Absent for a new record. */
  opened?: Opened;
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
export function Editor({ profile: name, ...props }: Props & { profile: string }) {
  const { profile, query } = useProfile(name);
  return profile ? <ProfiledEditor {...props} profile={profile} /> : <Waiting for={query} />;
}

function ProfiledEditor(props: Props & { profile: Profile }) {
  const { subject, opened, inheritance, head, foot, onSaved, next } = props;
  const { kind } = subject;
  const { user, can } = useSession();
  const [chosen, setDepth] = useDepth();
  const depth = can("cataloguer") ? chosen : "simple";
  const editing = useEditing(subject, "", opened ? {} : defaultsFor(props.profile, kind));
  // A collection's form follows its profile as soon as that is chosen.
  const picked = kind === "collection" ? textOf(editing.values.profile) : "";
  const profile = useProfile(picked || props.profile.name).profile ?? props.profile;
  const layout = layoutOf({ kind, profile, role: user.role, depth });
  const { notice } = chosenLayout(profile, kind, depth);
  const advice = useAdvice(subject, profile, editing);
  const editable = opened?.editable ?? true;
  const previous = savedBefore(kind, opened?.view.id) ?? (props.previous?.kind === kind ? props.previous : undefined);
  for (const view of [previous, opened?.view]) if (view) learnNamesIn(view);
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
    noteSaved(saved.view);
    announceSaved(`Saved ${saved.view.title ?? saved.view.code ?? `the ${nounFor(kind)}`}.`, saved, advice.missing);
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
    .filter((placed) => isCopied(placed) && isBlank(editing.values[placed.name]))
    .map(({ name }) => name);
  useShortcut("s", saveAndStay);
  useShortcut("Enter", saveAndNext);
  useShortcut("d", () => copy([focusedElement() ?? []].flat()));

  return (
    <form ref={form} className="editor" aria-label="Description" onSubmit={(event) => event.preventDefault()}>
      <div className="editor-body stack">
        {head}
        {opened && (
          <Publicity
            view={opened.view}
            editable={editable}
            isOthers={opened.isOthers}
            save={async () => (await save()) !== undefined}
          />
        )}
        {opened && editable && <NextStep view={opened.view} />}
        {!editable && <Notice>Your role lets you read this record, but not change it.</Notice>}
        {isProfiled(kind) && (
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
        <Missing missing={advice.missing} />
        <Clashes
          editing={editing}
          layout={layoutOf({ kind, profile, role: "cataloguer" })}
          by={opened?.registration.at(-1)?.cataloguer}
        />
        <Failure error={editing.error} />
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
              {next.label} <kbd aria-hidden>{modifier}+Enter</kbd>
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
