import { KeysButton, type KeysByTopic } from "../../../app/keys-button.tsx";
import { modifierKeyName as ctrl } from "../../../app/shortcuts.ts";
import { Button } from "../../../design/button.tsx";
import { t } from "../../../language/words.ts";

interface Props {
  /** The current cell, once one has been chosen. */
  cell?: { label: string; text: string; isRefused?: boolean };
  commands: { label: string; keys: string; run(): void }[];
}

const tableKeys: KeysByTopic = {
  [t("In the table")]: [
    [t("Arrows"), t("Go to another cell; with Shift, select a range")],
    ["A letter", t("Replace the cell's text")],
    [t("Enter, F2"), t("Correct the cell's text")],
    [`${ctrl}+C, ${ctrl}+V`, t("Copy and paste, to and from a spreadsheet too")],
    [`${ctrl}+D`, t("Fill down")],
    [t("Delete"), t("Empty the range")],
    [`${ctrl}+Z`, t("Undo the last of these")],
    [t("← → on a header's edge"), t("Make the column narrower or wider")],
  ],
};

/** Like a spreadsheet's formula bar, it shows the text that a cell has no room for. Its buttons teach the keys. */
export function CellBar({ cell, commands }: Props) {
  return (
    <div className="cell-bar">
      {cell ? (
        <p title={cell.text}>
          <strong>{cell.label}</strong>{" "}
          {cell.isRefused && <em>{t("Not saved. Enter corrects it, Escape drops it:")} </em>}
          {cell.text}
        </p>
      ) : (
        <p className="muted">
          {t("Click a cell and type. Drag over cells to fill, copy or paste, as in a spreadsheet.")}
        </p>
      )}
      {commands.map(({ label, keys, run }) => (
        <Button key={label} tone="quiet" isDisabled={!cell} onPress={run}>
          {label} <kbd>{keys}</kbd>
        </Button>
      ))}
      <KeysButton keys={tableKeys} />
    </div>
  );
}
