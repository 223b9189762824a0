import "./keys-button.css";
import { useState } from "react";
import { Button } from "../design/button.tsx";
import { Dialog } from "../design/dialog.tsx";
import { rich, t } from "../language/words.ts";
import { modifierKeyName, usePlainKey, useShortcut } from "./shortcuts.ts";

export type KeysByTopic = Record<string, [keys: string, does: string][]>;

/** Lists a screen's keys. A question mark is text within a field, so two other keys open the list there. */
export function KeysButton({ keys }: { keys: KeysByTopic }) {
  const [isOpen, setOpen] = useState(false);
  const open = () => setOpen(true);
  usePlainKey("?", open);
  usePlainKey("F1", open);
  useShortcut("/", open);
  // Many keyboards need Shift for a slash.
  useShortcut("/", open, { shift: true });
  useShortcut("?", open, { shift: true });
  return (
    <>
      <Button tone="quiet" onPress={open}>
        {rich("Keys <kbd>{modifierKeyName}+/</kbd>", { kbd: <kbd aria-hidden />, modifierKeyName })}
      </Button>
      {isOpen && (
        <Dialog title={t("Keys")} onClose={() => setOpen(false)}>
          {Object.entries(keys).map(([topic, rows]) => (
            <div key={topic} className="keys">
              <h3>{topic}</h3>
              <dl>
                {rows.map(([key, does]) => (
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
          <p className="muted">
            {t("{modifierKeyName}+/ or F1 opens this list, and so does ? outside a field.", { modifierKeyName })}
          </p>
        </Dialog>
      )}
    </>
  );
}
