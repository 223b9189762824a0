import { type KeyboardEvent, useRef } from "react";
import { Toolbar } from "react-aria-components";
import { Button } from "../../design/button.tsx";
import { t } from "../../language/words.ts";
import { formats } from "./formatting.ts";

interface Props {
  name: string;
  text: string;
  lang?: string;
  onChange(text: string): void;
}

export function TextBlock({ name, text, lang, onChange }: Props) {
  const textarea = useRef<HTMLTextAreaElement>(null);
  function format({ apply }: (typeof formats)[number]) {
    const field = textarea.current;
    if (!field) return;
    const { from, to, text: inserted, select } = apply(field);
    field.focus();
    field.setSelectionRange(from, to);
    // Only this command changes the text in a way that the browser's own undo can take back.
    if (!document.execCommand("insertText", false, inserted)) {
      field.setRangeText(inserted);
      onChange(field.value);
    }
    field.setSelectionRange(from + select[0], from + select[1]);
  }
  function handleKey(event: KeyboardEvent) {
    const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    const chosen = hasModifier && formats.find(({ key }) => key === event.key);
    if (!chosen) return;
    event.preventDefault();
    format(chosen);
  }
  return (
    <div className="text-block">
      <Toolbar className="format-buttons" aria-label={t("Format {name}", { name })}>
        {formats.map((each) => (
          <Button key={each.label} tone="quiet" onPress={() => format(each)}>
            {each.label}
          </Button>
        ))}
      </Toolbar>
      <textarea
        ref={textarea}
        className="input"
        dir="auto"
        lang={lang}
        aria-label={name}
        placeholder={t("Write here. An empty line starts a new paragraph.")}
        value={text}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={handleKey}
      />
    </div>
  );
}
