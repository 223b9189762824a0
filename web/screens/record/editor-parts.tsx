// What the card and the forms of other records have in common, around their fields.
import type { ReactNode, RefObject } from "react";
import { KeysButton, type KeysByTopic } from "../../app/keys-button.tsx";
import { modifierKeyName, useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { Notice } from "../../design/notices.tsx";
import { FocusHelp } from "../../form/focus-help.tsx";
import { MissingForApproval } from "../../form/hints.tsx";
import { rich, t } from "../../language/words.ts";

export const ReadOnlyNotice = () => <Notice>{t("Your role lets you read this record, but not change it.")}</Notice>;

export const EditorNotices = (props: { missing: string[]; isDraftStored: boolean; children: ReactNode }) => (
  <div className="editor-notices">
    <MissingForApproval missing={props.missing} />
    {props.children}
    {!props.isDraftStored && (
      <Notice tone="caution">{t("This browser cannot keep what you type. Save before you leave.")}</Notice>
    )}
  </div>
);

export const NotSaved = ({ onDiscard }: { onDiscard(): void }) => (
  <>
    {t("Not saved")}{" "}
    <Button tone="link" onPress={onDiscard}>
      {t("Discard")}
    </Button>
  </>
);

interface BarProps {
  form: RefObject<HTMLFormElement | null>;
  editable: boolean;
  status: ReactNode;
  isSaving?: boolean;
  /** Absent where no record follows. */
  nextLabel: string | undefined;
  keys: KeysByTopic;
  onSave(): void;
  onSaveAndNext(): void;
  /** Absent where there is no record to copy from. */
  onCopy: (() => void) | undefined;
}

/** The buttons below a form, and their keys. A reader sees no buttons, but the keys still lead on. */
export function EditorBar(props: BarProps) {
  const { nextLabel, onSave, onSaveAndNext, onCopy } = props;
  useShortcut("s", onSave);
  useShortcut("Enter", onSaveAndNext);
  if (!props.editable) return null;
  return (
    <div className="bottom-bar">
      <div className="row editor-status">
        <FocusHelp form={props.form} />
        <span className="save-status muted" role="status">
          {props.status}
        </span>
      </div>
      <Button tone={nextLabel ? "plain" : "primary"} isPending={props.isSaving} onPress={onSave}>
        {t("Save")}
      </Button>
      {nextLabel && (
        <Button tone="primary" onPress={onSaveAndNext}>
          {nextLabel} <kbd aria-hidden>{`${modifierKeyName}+${t("Enter")}`}</kbd>
        </Button>
      )}
      {onCopy && (
        <Button tone="quiet" aria-label={t("Copy from previous")} onPress={onCopy}>
          {rich("Copy <span>from previous</span>", { span: <span className="wide-screen-only" /> })}
        </Button>
      )}
      <span className="push-right wide-screen-only">
        <KeysButton keys={props.keys} />
      </span>
    </div>
  );
}
