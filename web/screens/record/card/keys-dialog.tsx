import { modifierKeyName as ctrl } from "../../../app/shortcuts.ts";
import { Dialog } from "../../../design/dialog.tsx";

const keysByTopic: Record<string, [keys: string, does: string][]> = {
  "From one photograph to the next": [
    [`${ctrl}+Enter`, "Save and go to the next"],
    [`${ctrl}+S`, "Save and stay"],
    ["Page Down, Page Up", "Next or previous; what you typed is kept"],
    [`${ctrl}+Z`, "Undo the typing, or else the last save"],
    [`${ctrl}+Shift+Z`, "Redo the typing"],
  ],
  "In the card": [
    ["Tab, Enter", "Next field"],
    [`${ctrl}+D`, "Copy this field from the previous photograph"],
    [`${ctrl}+Shift+D`, "Copy into all empty fields"],
    [`${ctrl}+.`, "Details of this field, such as a role"],
    [`${ctrl}+K`, "Find any other field by its name"],
    ["Esc", "Close the suggestions, or leave the field"],
    ["F1, or ? outside a field", "This list"],
  ],
  "Names and subjects": [
    ["Enter", "Take the highlighted suggestion"],
    ["; or Tab", "Keep the words as you typed them"],
    ["↓ ↑", "Go through the suggestions"],
    ["F2, or a double-click", "Correct its spelling on this card"],
    ["Backspace", "Take off the last one; ← goes to the others"],
  ],
};

export const KeysDialog = ({ onClose }: { onClose(): void }) => (
  <Dialog title="Keys" onClose={onClose}>
    {Object.entries(keysByTopic).map(([topic, keys]) => (
      <div key={topic} className="keys">
        <h3>{topic}</h3>
        <dl>
          {keys.map(([key, does]) => (
            <div key={key}>
              <dt>
                <kbd>{key}</kbd>
              </dt>
              <dd>{does}</dd>
            </div>
          ))}
        </dl>
      </div>
    ))}
  </Dialog>
);
