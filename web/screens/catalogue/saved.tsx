import { useState } from "react";
import { type SavedEntry, savedApi } from "../../../src/api/saved.ts";
import { callApi } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, urlWithParameters } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { formatNumber } from "../../design/format.ts";
import { Form, TextInput } from "../../design/inputs.tsx";
import { toast } from "../../design/toasts.tsx";
import type { ActionProps } from "../../selection/action-props.ts";
import { FILTER_PREFIX, useSearch } from "./search-state.ts";

/** Lists and searches are not batches, so each change brings its own way back. */
function report(message: string, undo?: () => Promise<unknown>): void {
  void refetchAll();
  toast({ message, action: undo && { label: "Undo", run: () => undo().then(() => report("Undone."), showFailure) } });
}

async function remove(entry: SavedEntry): Promise<void> {
  const { id, name } = entry;
  const { members } = await callApi(savedApi.remove, { id });
  const restoreList = () => callApi(savedApi.changeList, { name, selection: { ids: members } });
  if (entry.type === "list")
    report(`The list “${name}” is deleted. Its records stay.`, members.length > 0 ? restoreList : undefined);
  else
    report(`The search “${name}” is deleted.`, () =>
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
        <TextInput label="Name" help={help} name="name" required maxLength={100} autoFocus />
        <div className="row">
          <Button type="submit" tone="primary">
            Save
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
    report(`The search is saved as “${name}”.`);
  }
  return (
    <div className="saved">
      <h2 className="label">Searches and lists</h2>
      {entries.map((entry) => (
        <div key={entry.id} className="branch" aria-current={isCurrent(entry)}>
          <Link className="truncate" to={urlOf(entry)}>
            {entry.name}
          </Link>
          <span className="muted">{entry.type}</span>
          <Button
            tone="quiet"
            icon="close"
            aria-label={`Delete the ${entry.type} ${entry.name}`}
            onPress={() => remove(entry).catch(showFailure)}
          />
        </div>
      ))}
      <Button tone="link" icon="add" onPress={() => setNaming(true)}>
        Save this search
      </Button>
      {isNaming && (
        <NameDialog
          title="Save this search"
          help="It keeps the filters, order and columns. Your colleagues see it too."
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
      `${formatNumber(ids.length)} ${isListed ? "added to" : "taken off"} “${name}”.`,
      ids.length > 0 ? undo : undefined,
    );
    if (!isListed) done();
  }
  return (
    <>
      <DialogButton label="Add to list…">
        {(close) => (
          <NameDialog
            title="Add to a list"
            help="A new name makes a new list. Your colleagues see it too."
            names={lists.map(({ name }) => name)}
            save={changeList}
            onClose={close}
          />
        )}
      </DialogButton>
      {shown && <Button onPress={() => changeList(shown.name, false).catch(showFailure)}>Take off the list</Button>}
    </>
  );
}
