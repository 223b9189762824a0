import { useEffect, useRef } from "react";
import { cardsApi } from "../../../../src/api/cards.ts";
import { recordsApi } from "../../../../src/api/records.ts";
import { searchApi } from "../../../../src/api/search.ts";
import type { StaffView } from "../../../../src/model/gate/view.ts";
import type { CardField } from "../../../../src/standards/card/card.ts";
import { cardCell } from "../../../../src/standards/card/values.ts";
import { callApi } from "../../../api/client.ts";
import { queryClient, refetchAll } from "../../../api/hooks.ts";
import { problemText } from "../../../api/problems.ts";
import { showFailure, toastWithUndo } from "../../../api/undoable.ts";
import { toast } from "../../../design/toasts.tsx";
import { t, terms } from "../../../language/words.ts";
import type { PagedHits } from "../hits.ts";
import { changeUnsavedCells, useUnsavedCells } from "./unsaved-cells.ts";

export interface CellEdit {
  hit: StaffView;
  field: CardField;
  text: string;
  /** The records that the text names, where they are known. Names alone cannot tell namesakes apart. */
  links?: string[];
}

const keyOf = (hit: StaffView, field: CardField) => `${hit.id} ${field.name}`;

const MAX_NAMES_LISTED = 5;

/** A cell has no chip to mark a name as new, so a slip of the keys would add one unnoticed. */
function describeNewNames(names: string[]): string {
  const listed = names.slice(0, MAX_NAMES_LISTED);
  return t("New in the catalogue: {names}{more, plural, =0 {} other { and # more}}.", {
    names: listed.join("; "),
    more: names.length - listed.length,
  });
}

function showSaved(views: StaffView[]): void {
  const saved = new Map(views.map((view) => [view.id, view]));
  queryClient.setQueriesData<{ hits: StaffView[] }>(
    { queryKey: [searchApi.views.path] },
    (page) => page && { hits: page.hits.map((hit) => saved.get(hit.id) ?? hit) },
  );
}

/** Saves edits of cells in the order in which they were made, each call as one batch. A cell shows its new text at once. */
export function useCellEdits(hits: PagedHits) {
  const unsaved = useUnsavedCells();
  const queue = useRef(Promise.resolve());
  const batches = useRef<string[]>([]);
  const currentHits = useRef(hits);
  useEffect(() => {
    currentHits.current = hits;
  });
  const enqueue = (work: () => Promise<void>) => {
    queue.current = queue.current.then(work).catch(showFailure);
  };
  const unsavedAt = (hit: StaffView, field: CardField) => unsaved.get(keyOf(hit, field));
  function textAt(hit: StaffView, field: CardField): string {
    const { text, inherited } = cardCell(field, hit);
    return unsavedAt(hit, field)?.text ?? (text || inherited?.text || "");
  }

  function save(allEdits: CellEdit[]): void {
    const edits = allEdits.filter(
      ({ hit, field, text }) => text !== textAt(hit, field) || unsavedAt(hit, field)?.isRefused,
    );
    if (edits.length === 0) return;
    const cards = new Map<
      string,
      { id: string; fields: Record<string, string | string[]>; seen: Record<string, string> }
    >();
    for (const { hit, field, text, links } of edits) {
      const card = cards.get(hit.id) ?? { id: hit.id, fields: {}, seen: {} };
      card.fields[field.name] = links ?? text;
      const earlier = unsavedAt(hit, field);
      if (!earlier || earlier.isRefused) card.seen[field.name] = cardCell(field, hit).text;
      cards.set(hit.id, card);
    }
    const texts = new Map(edits.map(({ hit, field, text }) => [keyOf(hit, field), { text }]));
    changeUnsavedCells((cells) => {
      for (const [key, entry] of texts) cells.set(key, entry);
    });
    // A typed text that is refused stays in its cell, to be corrected. A block is still on the clipboard.
    const settle = (isRefused: boolean) =>
      changeUnsavedCells((cells) => {
        for (const [key, entry] of texts) {
          if (cells.get(key) !== entry) continue;
          if (isRefused && texts.size === 1) cells.set(key, { ...entry, isRefused });
          else cells.delete(key);
        }
      });
    enqueue(async () => {
      try {
        await currentHits.current.fixOrder();
        const { batch, views, newNames, warnings } = await callApi(cardsApi.edit, { cards: [...cards.values()] });
        if (batch) batches.current.push(batch);
        showSaved(views);
        const notes = warnings.slice(0, 3).map((warning) => `${terms(warning.field)}: ${problemText(warning)}`);
        if (newNames.length > 0) notes.unshift(describeNewNames(newNames));
        toastWithUndo(
          [t("{count, plural, one {# cell} other {# cells}} saved.", { count: edits.length }), ...notes].join("\n"),
          batch,
        );
        settle(false);
      } catch (error) {
        settle(true);
        void refetchAll();
        throw error;
      }
    });
  }

  const undo = () =>
    enqueue(async () => {
      const id = batches.current.pop();
      if (!id) return toast({ message: t("There is nothing more to undo in this table.") });
      toastWithUndo(t("Undone."), (await callApi(recordsApi.undo, { id })).batch, { label: t("Redo") });
    });
  function dropRefused(hit: StaffView, field?: CardField): void {
    if (field && unsavedAt(hit, field)?.isRefused) changeUnsavedCells((cells) => cells.delete(keyOf(hit, field)));
  }
  return { save, undo, textAt, unsavedAt, dropRefused };
}

export type CellEdits = ReturnType<typeof useCellEdits>;
