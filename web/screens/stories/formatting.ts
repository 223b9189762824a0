// The marks that the buttons above a text put into it. They are those of Markdown.
import { t } from "../../language/words.ts";

export interface SelectedText {
  value: string;
  selectionStart: number;
  selectionEnd: number;
}

/** Replaces `from` to `to` by `text`, and then selects `select`, which counts from the start of `text`. */
export interface Replacement {
  from: number;
  to: number;
  text: string;
  select: [start: number, end: number];
}

/** Spaces at the ends of the selection are left out, since a mark beside a space does not count. */
function selectedWords({ value, selectionStart, selectionEnd }: SelectedText) {
  const selected = value.slice(selectionStart, selectionEnd);
  const words = selected.trim();
  const from = words ? selectionStart + selected.indexOf(words) : selectionEnd;
  return { from, to: from + words.length, words };
}

const toggleAround =
  (mark: string) =>
  (field: SelectedText): Replacement => {
    const { from, to, words } = selectedWords(field);
    const marksBefore = /\**$/.exec(field.value.slice(Math.max(0, from - 3), from))?.[0].length ?? 0;
    const isMarked = [mark.length, 3].includes(marksBefore) && field.value.startsWith(mark, to);
    if (isMarked) return { from: from - mark.length, to: to + mark.length, text: words, select: [0, words.length] };
    return { from, to, text: mark + words + mark, select: [mark.length, mark.length + words.length] };
  };

const togglePrefix =
  (prefix: string) =>
  ({ value, selectionStart, selectionEnd }: SelectedText): Replacement => {
    const from = value.slice(0, selectionStart).lastIndexOf("\n") + 1;
    const to = `${value}\n`.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
    const lines = value.slice(from, to).split("\n");
    const isMarked = lines.every((line) => line.startsWith(prefix));
    const text = lines.map((line) => (isMarked ? "" : prefix) + line.replace(/^(#+|>|-) /, "")).join("\n");
    return { from, to, text, select: [text.length, text.length] };
  };

function insertLink(field: SelectedText): Replacement {
  const { from, to, words } = selectedWords(field);
  const opening = `[${words || t("words of the link")}](`;
  const address = "https://";
  return { from, to, text: `${opening}${address})`, select: [opening.length, opening.length + address.length] };
}

export const formats: { label: string; key?: string; apply(field: SelectedText): Replacement }[] = [
  { label: t("Heading"), apply: togglePrefix("## ") },
  { label: t("Italic"), key: "i", apply: toggleAround("*") },
  { label: t("Bold"), key: "b", apply: toggleAround("**") },
  { label: t("Link"), key: "k", apply: insertLink },
  { label: t("Quotation"), apply: togglePrefix("> ") },
  { label: t("List"), apply: togglePrefix("- ") },
];
