import { Button } from "../../../design/button.tsx";

interface Props {
  /** The current cell, once one has been chosen. */
  cell?: { label: string; text: string; isRefused?: boolean };
  commands: { label: string; keys: string; run(): void }[];
}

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
    </div>
  );
}
