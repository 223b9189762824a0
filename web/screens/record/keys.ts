import type { KeysByTopic } from "../../app/keys-button.tsx";
import { modifierKeyName as ctrl } from "../../app/shortcuts.ts";
import { t } from "../../language/words.ts";

export const cardKeys: KeysByTopic = {
  [t("From one photograph to the next")]: [
    [`${ctrl}+Enter`, t("Save and go to the next")],
    [`${ctrl}+S`, t("Save and stay")],
    [t("Page Down, Page Up"), t("Next or previous; what you typed is kept")],
    [`${ctrl}+Z`, t("Undo the typing, or else the last save")],
    [`${ctrl}+Shift+Z`, t("Redo the typing")],
  ],
  [t("In the card")]: [
    [t("Tab, Enter"), t("Next field")],
    [`${ctrl}+D`, t("Copy this field from the previous photograph")],
    [`${ctrl}+Shift+D`, t("Copy into all empty fields")],
    [`${ctrl}+.`, t("Details of this field, such as a role")],
    [`${ctrl}+K`, t("Find any other field by its name")],
    [t("Esc"), t("Close the suggestions, or leave the field")],
  ],
  [t("Names and subjects")]: [
    ["Enter", t("Take the highlighted suggestion")],
    [t("; or Tab"), t("Keep the words as you typed them")],
    ["↓ ↑", t("Go through the suggestions")],
    [t("F2, or a double-click"), t("Correct its spelling on this card")],
    ["Backspace", t("Take off the last one; ← goes to the others")],
  ],
};

export const formKeys: KeysByTopic = {
  [t("In the form")]: [
    [`${ctrl}+Enter`, t("Save and go to the next")],
    [`${ctrl}+S`, t("Save and stay")],
    [`${ctrl}+D`, t("Copy this field from the previous record")],
  ],
};
