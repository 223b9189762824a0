import "./editor.css";
import { useMutation } from "@tanstack/react-query";
import { type KeyboardEvent, useRef, useState } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { flushSync } from "react-dom";
import { type AdjustableScan, adjustmentsApi } from "../../../src/api/adjustments.ts";
import { normaliseAdjustments } from "../../../src/model/adjustments/changes.ts";
import { type Adjustments, adjustedSize } from "../../../src/model/adjustments/geometry.ts";
import { callApi } from "../../api/client.ts";
import { detectSignOut } from "../../api/hooks.ts";
import { modifierKeyName } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { rich, t } from "../../language/words.ts";
import { AdjustedCanvas, useScanImage } from "./adjusted-canvas.tsx";
import { CropControls, NegativeControls, TurnControls } from "./controls.tsx";
import { describeCroppedOff } from "./proposal-words.ts";
import { Stage } from "./stage.tsx";
import { mirrored, turnedBy } from "./stage-geometry.ts";

const NO_ADJUSTMENTS: Adjustments = {
  crop: undefined,
  straighten: undefined,
  mirror: undefined,
  turn: undefined,
  negative: undefined,
  brightness: undefined,
  offerWhole: undefined,
};

const nextNegative = ({ negative }: Adjustments): Adjustments => {
  if (!negative) return { negative: "black and white" };
  return { negative: negative === "black and white" ? "colour" : undefined };
};

const letterKeys: Record<string, (adjustments: Adjustments) => Adjustments> = {
  l: (adjustments) => turnedBy(adjustments, -1),
  r: (adjustments) => turnedBy(adjustments, 1),
  m: mirrored,
  n: nextNegative,
};

/** Asks the server what it would propose to crop off this scan. */
function CropFinder({ file, hasCrop, change }: { file: string; hasCrop: boolean; change(changed: Adjustments): void }) {
  const find = useMutation({
    async mutationFn() {
      const { proposals } = await callApi(adjustmentsApi.proposals, { selection: { ids: [file] }, again: true });
      const found = proposals.find(({ croppedOff }) => croppedOff.length > 0);
      if (found) change({ crop: found.proposed.crop });
      return found ? `${describeCroppedOff(found)}.` : t("No colour bar, ruler or scanner bed was found.");
    },
  });
  function clear() {
    find.reset();
    change({ crop: undefined });
  }
  return (
    <div>
      <div className="adjust-buttons">
        <Button icon="crop" isPending={find.isPending} onPress={() => find.mutate()}>
          {t("Find the object")}
        </Button>
        <Button isDisabled={!hasCrop} onPress={clear}>
          {t("No crop")}
        </Button>
      </div>
      <p className="muted" role="status">
        {find.error?.message ?? find.data}
      </p>
    </div>
  );
}

interface Props {
  scan: AdjustableScan;
  title: string;
  /** Stands under the title. */
  note?: string;
  saveLabel: string;
  /** `changed` has only what the user set, and undefined for what they took away. A rejection is shown here. */
  onSave(adjustments: Adjustments, changed: Adjustments): Promise<void>;
  onClose(): void;
}

/** Turns, crops and inverts one scan, with a live preview. Nothing is written until `onSave`. */
export function PictureEditor({ scan: opened, title, note, saveLabel, onSave, onClose }: Props) {
  const [{ adjustments, changed }, setState] = useState({ adjustments: opened.adjustments, changed: {} });
  const { image, hasFailed } = useScanImage(opened.id, "preview");
  const saveButton = useRef<HTMLButtonElement>(null);
  const scan = { ...opened, adjustments };
  const size = adjustedSize(scan);
  const change = (values: Adjustments) =>
    setState((state) => ({
      adjustments: { ...state.adjustments, ...values },
      changed: { ...state.changed, ...values },
    }));
  const save = useMutation({
    mutationFn: () => onSave(normaliseAdjustments(adjustments) ?? {}, changed),
    onSuccess: onClose,
    onError: (error) => detectSignOut(error),
  });

  function onKeyDown(event: KeyboardEvent) {
    const hasModifier = event.ctrlKey || event.metaKey;
    const key = event.key.toLowerCase();
    const letterAction = hasModifier || event.altKey ? undefined : letterKeys[key];
    const saves = hasModifier && (key === "enter" || key === "s");
    if (!letterAction && !saves) return;
    event.preventDefault();
    if (letterAction) return change(letterAction(adjustments));
    // A number that is being typed counts once its field is left.
    if (document.activeElement instanceof HTMLInputElement) flushSync(() => saveButton.current?.focus());
    saveButton.current?.click();
  }

  return (
    <ModalOverlay className="modal-overlay adjust-overlay" isOpen onOpenChange={onClose}>
      <Modal className="floating adjust-editor">
        <div onKeyDownCapture={onKeyDown}>
          <Dialog>
            <div className="adjust-heading">
              <Heading slot="title" className="truncate">
                {title}
              </Heading>
              <p className="muted">{note ?? t("The file stays as it came in.")}</p>
            </div>
            <div className="adjust-table">
              {hasFailed ? (
                <Notice tone="bad">{t("The scan could not be loaded. Close the editor and try again.")}</Notice>
              ) : (
                <Stage image={image} scan={scan} onCrop={(crop) => change({ crop })} />
              )}
            </div>
            <div className="adjust-panel">
              <TurnControls scan={scan} change={change} />
              <CropControls
                scan={scan}
                change={change}
                finder={<CropFinder file={scan.id} hasCrop={!!adjustments.crop} change={change} />}
              />
              <NegativeControls scan={scan} change={change} />
              <figure className="adjust-result">
                <AdjustedCanvas image={image} scan={scan} longSide={480} label={t("The picture as it will be shown")} />
                <figcaption className="muted">
                  {t("{width, number} × {height, number} pixels", { width: size.width, height: size.height })}
                </figcaption>
              </figure>
            </div>
            <div className="adjust-footer">
              <ErrorNotice error={save.error} />
              <div className="row">
                <p className="muted adjust-keys">
                  {rich(
                    "<kbd>L</kbd> <kbd>R</kbd> turn · <kbd>M</kbd> mirror · <kbd>N</kbd> negative · <kbd>{modifierKeyName}+Enter</kbd> save",
                    { kbd: <kbd />, modifierKeyName },
                  )}
                </p>
                <Button tone="quiet" onPress={() => change(NO_ADJUSTMENTS)}>
                  {t("Reset")}
                </Button>
                <span className="row push-right">
                  <Button onPress={onClose}>{t("Cancel")}</Button>
                  <button
                    ref={saveButton}
                    type="button"
                    className="button primary"
                    aria-disabled={save.isPending}
                    onClick={() => save.isPending || save.mutate()}
                  >
                    {saveLabel}
                  </button>
                </span>
              </div>
            </div>
          </Dialog>
        </div>
      </Modal>
    </ModalOverlay>
  );
}
