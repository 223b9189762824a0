import { useState } from "react";
import { type TermNode, thesauriApi } from "../../../src/api/thesauri.ts";
import { useApiMutation } from "../../api/hooks.ts";
import { toastWithUndo } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { TermTree } from "./term-tree.tsx";

interface AddProps {
  /** Without one, the term begins a new scheme. */
  scheme?: string;
  broader?: TermNode;
  onAdded(id: string): void;
  onClose(): void;
}

export function AddTerm({ scheme, broader, onAdded, onClose }: AddProps) {
  const add = useApiMutation(thesauriApi.add);
  const submit = (text: (name: string) => string) =>
    add.mutate(
      { label: text("label"), scheme: scheme ?? text("scheme").trim(), broader: broader?.id },
      {
        onSuccess({ id, batch }) {
          toastWithUndo(t("Added “{value}”.", { value: text("label") }), batch);
          onClose();
          onAdded(id);
        },
      },
    );
  return (
    <Dialog
      title={
        broader ? t("Add below {label}", { label: broader.label }) : scheme ? t("Add a top term") : t("New scheme")
      }
      onClose={onClose}
    >
      <Form onSubmit={submit}>
        {!scheme && <TextInput label={t("Name of the scheme")} name="scheme" autoComplete="off" required autoFocus />}
        <TextInput
          label={scheme ? t("Term") : t("Its first term")}
          name="label"
          autoComplete="off"
          required
          autoFocus={Boolean(scheme)}
        />
        <ErrorNotice error={add.error} />
        <Button type="submit" tone="primary" isPending={add.isPending}>
          {t("Add")}
        </Button>
      </Form>
    </Dialog>
  );
}

export function MoveTerm({ term, onClose }: { term: TermNode; onClose(): void }) {
  const move = useApiMutation(thesauriApi.move);
  const [text, setText] = useState("");
  const moveTo = (target?: TermNode) =>
    move.mutate(
      { id: term.id, from: term.above.at(-1)?.id, to: target?.id ?? null },
      {
        onSuccess({ batch }) {
          toastWithUndo(
            target
              ? t("Moved “{label}” below “{target}”.", { label: term.label, target: target.label })
              : t("Moved “{label}” to the top.", { label: term.label }),
            batch,
          );
          onClose();
        },
      },
    );
  return (
    <Dialog title={t("Move {label}", { label: term.label })} onClose={onClose}>
      <TextInput
        label={t("Its new broader term")}
        type="search"
        maxLength={200}
        autoFocus
        onChange={({ target }) => setText(target.value)}
      />
      <div className="names-targets">
        <TermTree query={{ scheme: term.scheme, text }} onPick={moveTo} />
      </div>
      <ErrorNotice error={move.error} />
      {term.above.length > 0 && <Button onPress={() => moveTo()}>{t("Make it a top term")}</Button>}
    </Dialog>
  );
}
