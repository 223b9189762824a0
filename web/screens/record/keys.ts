import type { KeysByTopic } from "../../app/keys-button.tsx";
import { modifierKeyName as ctrl } from "../../app/shortcuts.ts";

export const cardKeys: KeysByTopic = {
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
  ],
  "Names and subjects": [
    ["Enter", "Take the highlighted suggestion"],
    ["; or Tab", "Keep the words as you typed them"],
    ["↓ ↑", "Go through the suggestions"],
    ["F2, or a double-click", "Correct its spelling on this card"],
    ["Backspace", "Take off the last one; ← goes to the others"],
  ],
};

export const formKeys: KeysByTopic = {
  "In the form": [
    [`${ctrl}+Enter`, "Save and go to the next"],
    [`${ctrl}+S`, "Save and stay"],
    [`${ctrl}+D`, "Copy this field from the previous record"],
  ],
};
