// The ways into the editor and the contact sheet: from one scan, and from a selection.
import { useState } from "react";
import { type AdjustableScan, adjustmentName, adjustmentsApi } from "../../../src/api/adjustments.ts";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import type { Adjustments } from "../../../src/model/adjustments/geometry.ts";
import { callApi } from "../../api/client.ts";
import { showFailure, toastWithUndo } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { toast } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";
import { PictureEditor } from "./editor.tsx";
import { ProposalSheet } from "./proposal-sheet.tsx";

/** The scans are read when the editor opens, so that it starts from their latest revision. */
function useEditor(selection: RecordSelection, onSaved?: () => void) {
  const [opened, setOpened] = useState<{ scan: AdjustableScan; total: number }>();
  const open = (preset: Adjustments = {}) =>
    callApi(adjustmentsApi.survey, { selection }).then(({ first, total }) => {
      if (first) setOpened({ scan: { ...first, adjustments: { ...preset, ...first.adjustments } }, total });
      else toast({ message: t("There is no scan to adjust here."), failed: true });
    }, showFailure);
  if (!opened) return { open, editor: null };

  const { scan, total } = opened;
  function write(adjustments: Adjustments, changed: Adjustments) {
    if (total === 1)
      return callApi(adjustmentsApi.save, { scans: [{ id: scan.id, revision: scan.revision, adjustments }] });
    const clear = adjustmentName.options.filter((name) => name in changed);
    return callApi(adjustmentsApi.apply, { selection, set: changed, clear });
  }
  async function save(adjustments: Adjustments, changed: Adjustments) {
    const { batch, count } = await write(adjustments, changed);
    toastWithUndo(t("{count, plural, one {# scan} other {# scans}} adjusted.", { count }), batch);
    onSaved?.();
  }
  const editor = (
    <PictureEditor
      scan={scan}
      title={total === 1 ? scan.label : t("Adjust {total, plural, one {# scan} other {# scans}}", { total })}
      note={total === 1 ? undefined : t("This is the first. What you change here is set on all, and the rest stays.")}
      saveLabel={total === 1 ? t("Save") : t("Apply to {total, plural, one {# scan} other {# scans}}", { total })}
      onSave={save}
      onClose={() => setOpened(undefined)}
    />
  );
  return { open, editor };
}

export function AdjustButton({ file }: { file: string }) {
  const { open, editor } = useEditor({ ids: [file] });
  return (
    <>
      <Button icon="crop" onPress={() => open()}>
        {t("Adjust")}
      </Button>
      {editor}
    </>
  );
}

/** Opens the editor with the scan already taken for a negative. */
export function KeepPositiveButton({ file, onSaved }: { file: string; onSaved(): void }) {
  const { open, editor } = useEditor({ ids: [file] }, onSaved);
  return (
    <>
      <Button tone="link" onPress={() => open({ negative: "black and white" })}>
        {t("Show it as a positive everywhere…")}
      </Button>
      {editor}
    </>
  );
}

export function AdjustAction({ selection, kind, done }: ActionProps) {
  const { open, editor } = useEditor(selection, done);
  const [isProposing, setProposing] = useState(false);
  if (kind !== "item" && kind !== "digital-file") return null;
  const items = [
    { label: t("Turn, crop or invert all…"), run: () => open() },
    { label: t("Find colour bars and negatives…"), run: () => setProposing(true) },
  ];
  return (
    <>
      <MenuButton label={t("Adjust")} items={items} />
      {editor}
      {isProposing && (
        <Dialog title={t("Crops and negatives")} wide onClose={() => setProposing(false)}>
          <ProposalSheet selection={selection} onFinished={done} />
        </Dialog>
      )}
    </>
  );
}
