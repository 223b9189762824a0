import { KeysButton, type KeysByTopic } from "../../../app/keys-button.tsx";
import { modifierKeyName as ctrl } from "../../../app/shortcuts.ts";
import { Button } from "../../../design/button.tsx";

interface Props {
  /** The current cell, once one has been chosen. */
  cell?: { label: string; text: string; isRefused?: boolean };
  commands: { label: string; keys: string; run(): void }[];
}

const tableKeys: KeysByTopic = {
  "In the table": [
    ["Arrows", "Go to another cell; with Shift, select a range"],
    ["A letter", "Replace the cell's text"],
    ["Enter, F2", "Correct the cell's text"],
    [`${ctrl}+C, ${ctrl}+V`, "Copy and paste, to and from a spreadsheet too"],
    [`${ctrl}+D`, "Fill down"],
    ["Delete", "Empty the range"],
    [`${ctrl}+Z`, "Undo the last of these"],
    ["← → on a header's edge", "Make the column narrower or wider"],
  ],
};

/** Like a spreadsheet's formula bar, it shows the text that a cell has no room for. Its buttons teach the keys. */
export function CellBar({ cell, commands }: Props) {
  return (
    <div className="cell-bar">
      {cell ? (
        <p title={cell.text}>
          <strong>{cell.label}</strong> {cell.isRefused && <em>Not saved. Enter corrects it, Escape drops it: </em>}
          {cell.text}
        </p>
      ) : (
        <p className="muted">Click a cell and type. Drag over cells to fill, copy or paste, as in a spreadsheet.</p>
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
