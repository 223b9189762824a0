import { useQuery } from "@tanstack/react-query";
import { type Ref, useEffect, useImperativeHandle, useRef } from "react";
import { Dialog, Popover } from "react-aria-components";
import { recordsApi } from "../../../src/api/records.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { apiQuery } from "../../api/hooks.ts";
import { toastSaved } from "../../api/undoable.ts";
import { useShortcut } from "../../app/shortcuts.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, QueryStatus } from "../../design/notices.tsx";
import { EditConflicts } from "../../form/edit-conflicts.tsx";
import { Field, focusIn } from "../../form/fields/field.tsx";
import { FocusHelp } from "../../form/focus-help.tsx";
import { cacheLinkedLabels } from "../../form/label-cache.ts";
import { KeepsTypedNames } from "../../form/typed-names.ts";
import { useRecordForm } from "../../form/use-record-form.ts";
import { t, term } from "../../language/words.ts";
import type { TableColumn } from "./columns.tsx";

interface Props {
  column: TableColumn;
  onClose(saved: boolean): void;
}

function CellForm({
  view,
  column: { kind, name, element },
  onClose,
  onClickOutside,
}: Props & { view: StaffView; onClickOutside: Ref<() => unknown> }) {
  cacheLinkedLabels(view);
  const recordForm = useRecordForm(view, name);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => focusIn(form.current), []);
  async function save() {
    const saved = await recordForm.save();
    if (!saved) return;
    toastSaved(t("{label} saved.", { label: term(element.label) }), saved);
    onClose(true);
  }
  useShortcut("Enter", save);
  // As in a spreadsheet, a click elsewhere saves.
  useImperativeHandle(onClickOutside, () => () => (recordForm.isDirty ? save() : onClose(false)));
  const cancel = () => {
    recordForm.discard();
    onClose(false);
  };
  return (
    <form
      ref={form}
      className="stack"
      onKeyDown={({ key }) => key === "Escape" && cancel()}
      onSubmit={(event) => {
        event.preventDefault();
        void save();
      }}
    >
      <KeepsTypedNames value>
        <Field
          startsWithEntry
          kind={kind}
          path={name}
          element={element}
          value={recordForm.values[name]}
          onChange={(value) => recordForm.set(name, value)}
        />
      </KeepsTypedNames>
      {element.type === "group" && <FocusHelp form={form} />}
      <EditConflicts recordForm={recordForm} layout={[{ name, element }]} />
      <ErrorNotice error={recordForm.error} />
      <div className="row">
        <Button type="submit" tone="primary">
          {t("Save")}
        </Button>
        <Button tone="quiet" onPress={cancel}>
          {t("Cancel")}
        </Button>
      </div>
    </form>
  );
}

/** A popover that edits one cell. `id` is that of the hit, or of one of its physical images. */
export function CellEditor({ hit, id, cell, ...props }: Props & { hit: StaffView; id: string; cell: HTMLElement }) {
  const onClickOutside = useRef<() => unknown>(null);
  const record = useQuery(apiQuery(recordsApi.get, { id }));
  // Start from the search hit while the record loads, so that no keystroke is lost.
  const loadedViews = [record.data?.view, hit].flatMap((view) => (view?.id === id ? [view] : []));
  const [view] = loadedViews.sort((a, b) => b.revision - a.revision);
  return (
    <Popover
      isOpen
      triggerRef={{ current: cell }}
      placement="bottom start"
      offset={-cell.offsetHeight}
      className="floating"
      isKeyboardDismissDisabled={view !== undefined}
      onOpenChange={() => (onClickOutside.current ? onClickOutside.current() : props.onClose(false))}
    >
      <Dialog className="cell-editor" aria-label={t("Edit {label}", { label: props.column.label })}>
        {view ? <CellForm {...props} view={view} onClickOutside={onClickOutside} /> : <QueryStatus for={record} />}
      </Dialog>
    </Popover>
  );
}
