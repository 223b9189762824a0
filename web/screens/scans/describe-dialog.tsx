import { useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { type Rectangle, rectangleToOriginal } from "../../../src/model/adjustments/geometry.ts";
import type { Picture, View } from "../../../src/model/gate/view.ts";
import { clipToPicture, shownBoxOf } from "../../../src/model/pictures/regions.ts";
import { asError } from "../../api/client.ts";
import { toastWithUndo } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { cachedLabel, cacheLinkedLabels } from "../../form/label-cache.ts";
import { t } from "../../language/words.ts";
import { BoxCanvas } from "./box-canvas.tsx";
import { BoxEntry } from "./box-entry.tsx";
import { squareAround } from "./box-geometry.ts";
import { usePictureDraft } from "./use-picture-draft.ts";

const ZOOMS = [
  { value: 1, label: t("Fit") },
  { value: 2, label: "2×" },
  { value: 3, label: "3×" },
];

interface Props {
  file: View<"digital-file">;
  picture: Picture;
  onClose(): void;
}

/** A scan's boxes and alternative text. Closing saves, so that a stray Escape loses nothing. */
export function DescribeDialog({ file, picture, onClose }: Props) {
  cacheLinkedLabels(file);
  const draft = usePictureDraft(file);
  const [selected, setSelected] = useState<number>();
  const [zoom, setZoom] = useState(1);
  const [isSaving, setSaving] = useState(false);
  const [failure, setFailure] = useState("");
  const container = useRef<HTMLDivElement>(null);
  const id = useId();

  const focus = (selector: string) => container.current?.querySelector<HTMLElement>(selector)?.focus();
  const focusName = (key: number) => focus(`#box-name-${key}`);
  const onOriginal = (box: Rectangle) => clipToPicture(rectangleToOriginal(box, file.document)) ?? {};
  // The new box must be on the page before it can take the focus.
  const add = (box: Rectangle) => flushSync(() => draft.add(onOriginal(box)));
  const addInCentre = () => focus(`[data-box="${add(squareAround({ x: 0.5, y: 0.5 }, picture))}"]`);

  function remove(key: number) {
    focus(".box-tools button");
    draft.remove(key);
  }

  async function save() {
    if (isSaving) return;
    setSaving(true);
    try {
      const batch = await draft.save();
      if (batch) toastWithUndo(t("The picture's description is saved."), batch);
      onClose();
    } catch (error) {
      setFailure(asError(error).message);
      setSaving(false);
    }
  }

  const shownBoxes = draft.boxes.flatMap(({ key, region }, index) => {
    const box = shownBoxOf(region, file.document);
    const label = region.actor ? cachedLabel(region.actor) : (region.transcription ?? region.note ?? "");
    return box ? [{ key, number: index + 1, label, box }] : [];
  });
  return (
    <Dialog title={t("Mark and describe")} wide onClose={save}>
      <div className="describe-picture" ref={container}>
        <div className="box-workspace">
          <div className="row box-tools">
            <Button icon="add" onPress={addInCentre}>
              {t("Add box")}
            </Button>
            <span className="push-right">
              <SegmentedControl label={t("Zoom")} options={ZOOMS} value={zoom} onChange={setZoom} />
            </span>
          </div>
          <BoxCanvas
            {...{ picture, zoom, selected }}
            boxes={shownBoxes}
            keysHelp={`${id}keys`}
            onDraw={(box) => focusName(add(box))}
            onChange={(key, box) => draft.change(key, onOriginal(box))}
            onSelect={setSelected}
            onOpen={focusName}
            onRemove={remove}
          />
          <p id={`${id}keys`} className="muted box-keys">
            {t("Arrow keys move a box, Shift and arrows resize it, Enter goes to its name, and Delete removes it.")}
          </p>
        </div>
        <div className="box-panel">
          <div className="labelled">
            <label htmlFor={`${id}alt`}>{t("Alternative text")}</label>
            <textarea
              id={`${id}alt`}
              className="input"
              rows={3}
              aria-describedby={`${id}alt-help`}
              value={draft.altText}
              onChange={({ target }) => draft.setAltText(target.value)}
            />
            <p id={`${id}alt-help`} className="muted">
              {t("What the picture shows, in a sentence or two, for people who cannot see it.")}
            </p>
          </div>
          <h3>{t("Who and what is where")}</h3>
          {draft.boxes.length === 0 ? (
            <p className="muted">
              {t("Drag over a face or an inscription, or just click on it. Then say who or what it is.")}
            </p>
          ) : (
            <>
              <ol>
                {draft.boxes.map((box, index) => (
                  <BoxEntry
                    key={box.key}
                    draft={box}
                    number={index + 1}
                    isSelected={box.key === selected}
                    isCroppedAway={!shownBoxes.some(({ key }) => key === box.key)}
                    onSelect={() => setSelected(box.key)}
                    onChange={(values) => draft.change(box.key, values)}
                    onRemove={() => remove(box.key)}
                  />
                ))}
              </ol>
              <p className="muted">{t("A box that is left empty is not kept.")}</p>
            </>
          )}
        </div>
        <div className="row box-footer">
          <Button tone="primary" isPending={isSaving} onPress={save}>
            {t("Save")}
          </Button>
          <Button tone="quiet" onPress={onClose}>
            {t("Cancel")}
          </Button>
          <p role="alert">{failure}</p>
        </div>
      </div>
    </Dialog>
  );
}
