import { useState } from "react";
import { type SavedEntry, savedApi } from "../../../src/api/saved.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, urlWithParameters } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { toast } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";
import { FILTER_PREFIX, useSearch } from "./search-state.ts";

/** Lists and searches are not batches, so each change brings its own way back. */
function report(message: string, undo?: () => Promise<unknown>): void {
  void refetchAll();
  toast({
    message,
    action: undo && { label: t("Undo"), run: () => undo().then(() => report(t("Undone.")), showFailure) },
  });
}

async function remove(entry: SavedEntry): Promise<void> {
  const { id, name } = entry;
  const { members } = await callApi(savedApi.remove, { id });
  const restoreList = () => callApi(savedApi.changeList, { name, selection: { ids: members } });
  if (entry.type === "list")
    report(
      t("The list “{name}” is deleted. Its records stay.", { name }),
      members.length > 0 ? restoreList : undefined,
    );
  else
    report(t("The search “{name}” is deleted.", { name }), () =>
      callApi(savedApi.saveSearch, { name, parameters: entry.parameters }),
    );
}

const parametersOf = (entry: SavedEntry) =>
  entry.type === "search" ? entry.parameters : `kind=${entry.kind}&${FILTER_PREFIX}list=${entry.id}`;

interface NameDialogProps {
  title: string;
  help: string;
  names?: string[];
  save(name: string): Promise<void>;
  onClose(): void;
}

function NameDialog({ title, help, names = [], save, onClose }: NameDialogProps) {
  const submit = (name: string) => save(name).then(onClose, showFailure);
  return (
    <Dialog title={title} onClose={onClose}>
      {names.length > 0 && (
        <div className="row">
          {names.map((name) => (
            <Button key={name} onPress={() => submit(name)}>
              {name}
            </Button>
          ))}
        </div>
      )}
      <Form onSubmit={(text) => submit(text("name"))}>
        <TextInput label={t("Name")} help={help} name="name" required maxLength={100} autoFocus />
        <div className="row">
          <Button type="submit" tone="primary">
            {t("Save")}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

export function SavedSearches() {
  const { query, parameters } = useSearch();
  const entries = useApiQuery(savedApi.list, {}).data ?? [];
  const [isNaming, setNaming] = useState(false);
  const isCurrent = (entry: SavedEntry) =>
    query.filters.list?.includes(entry.id) || parametersOf(entry) === String(parameters);
  /** A list has no view of its own, so it opens in the current one. */
  function urlOf(entry: SavedEntry): string {
    const view = entry.type === "list" ? { view: parameters.get("view") } : {};
    return urlWithParameters("/catalogue", new URLSearchParams(parametersOf(entry)), view);
  }
  async function save(name: string) {
    await callApi(savedApi.saveSearch, { name, parameters: String(parameters) });
    report(t("The search is saved as “{name}”.", { name }));
  }
  return (
    <div className="saved">
      <h2 className="label">{t("Searches and lists")}</h2>
      {entries.map((entry) => (
        <div key={entry.id} className="branch" aria-current={isCurrent(entry)}>
          <Link className="truncate" to={urlOf(entry)}>
            {entry.name}
          </Link>
          <span className="muted">{entry.type}</span>
          <Button
            tone="quiet"
            icon="close"
            aria-label={t("Delete the {type, select, list {list} other {search}} {name}", {
              type: entry.type,
              name: entry.name,
            })}
            onPress={() => remove(entry).catch(showFailure)}
          />
        </div>
      ))}
      <Button tone="link" icon="add" onPress={() => setNaming(true)}>
        {t("Save this search")}
      </Button>
      {isNaming && (
        <NameDialog
          title={t("Save this search")}
          help={t("It keeps the filters, order and columns. Your colleagues see it too.")}
          save={save}
          onClose={() => setNaming(false)}
        />
      )}
    </div>
  );
}

export function ListAction({ selection, kind, done }: ActionProps) {
  const { query } = useSearch();
  const lists =
    useApiQuery(savedApi.list, {}).data?.filter((entry) => entry.type === "list" && entry.kind === kind) ?? [];
  const shown = lists.find(({ id }) => query.filters.list?.includes(id));
  async function changeList(name: string, isListed = true) {
    const { changed: ids } = await callApi(savedApi.changeList, { name, selection, isListed });
    const undo = () => callApi(savedApi.changeList, { name, selection: { ids }, isListed: !isListed });
    report(
      isListed
        ? t("{count, number} added to “{name}”.", { count: ids.length, name })
        : t("{count, number} taken off “{name}”.", { count: ids.length, name }),
      ids.length > 0 ? undo : undefined,
    );
    if (!isListed) done();
  }
  return (
    <>
      <DialogButton label={t("Add to list…")}>
        {(close) => (
          <NameDialog
            title={t("Add to a list")}
            help={t("A new name makes a new list. Your colleagues see it too.")}
            names={lists.map(({ name }) => name)}
            save={changeList}
            onClose={close}
          />
        )}
      </DialogButton>
      {shown && (
        <Button onPress={() => changeList(shown.name, false).catch(showFailure)}>{t("Take off the list")}</Button>
      )}
    </>
  );
}
