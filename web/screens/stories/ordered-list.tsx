// A list whose entries are added, moved and removed: the blocks of a story, and the pictures of a block.
import { type DragEvent, useRef, useState } from "react";
import { Button } from "../../design/button.tsx";
import { toast } from "../../design/toasts.tsx";
import { t } from "../../language/words.ts";

let lastKey = 0;
const newKey = () => ++lastKey;

export type OrderedList<Entry> = ReturnType<typeof useOrderedList<Entry>>;

/** Stored entries have no ids. Each gets a key that moves with it, so that the focus does too. */
export function useOrderedList<Entry>(entries: Entry[], onChange: (entries: Entry[]) => void) {
  const keys = useRef<number[]>([]);
  keys.current = entries.map((_, index) => keys.current[index] ?? newKey());
  // Undo in a message is pressed later, and must build on all that was typed since.
  const latest = useRef({ entries, onChange });
  latest.current = { entries, onChange };
  const dragged = useRef<number>(undefined);
  const [announcement, announce] = useState("");

  function edit(change: (rows: { key: number; entry: Entry }[]) => void) {
    const rows = latest.current.entries.map((entry, index) => ({ key: keys.current[index] ?? newKey(), entry }));
    change(rows);
    keys.current = rows.map(({ key }) => key);
    latest.current.onChange(rows.map(({ entry }) => entry));
  }
  /** Returns the key of the first new entry. */
  function insert(at: number, added: Entry[]) {
    const newRows = added.map((entry) => ({ key: newKey(), entry }));
    edit((rows) => rows.splice(at, 0, ...newRows));
    return newRows[0]?.key;
  }
  function move(from: number, to: number) {
    if (to < 0 || to >= entries.length || to === from) return;
    edit((rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
    announce(t("Moved to place {number} of {count}.", { number: to + 1, count: entries.length }));
  }
  return {
    rows: entries.map((entry, index) => ({ entry, index, key: keys.current[index] })),
    announcement,
    insert,
    move,
    replace: (at: number, entry: Entry) => onChange(entries.map((each, index) => (index === at ? entry : each))),
    remove(at: number, name: string) {
      const removed = entries.slice(at, at + 1);
      edit((rows) => rows.splice(at, 1));
      toast({ message: t("{name} removed.", { name }), action: { label: t("Undo"), run: () => insert(at, removed) } });
    },
    dragHandleProps: (index: number) => ({
      draggable: true,
      onDragStart(event: DragEvent) {
        dragged.current = index;
        event.dataTransfer.setData("application/x-fototeca-story-part", String(index));
      },
      onDragEnd() {
        dragged.current = undefined;
      },
    }),
    dropTargetProps: (index: number) => ({
      onDragOver: (event: DragEvent) => dragged.current !== undefined && event.preventDefault(),
      onDrop: () => dragged.current !== undefined && move(dragged.current, index),
    }),
  };
}

interface ButtonsProps<Entry> {
  list: OrderedList<Entry>;
  index: number;
  name: string;
  /** Puts the focus somewhere, since the pressed button goes with its entry. */
  onRemoved(): void;
}

/** At either end a button stays enabled, and does nothing: a disabled one would lose the focus. */
export function EntryButtons<Entry>({ list, index, name, onRemoved }: ButtonsProps<Entry>) {
  const moveButton = (direction: "up" | "down", to: number) => (
    <Button
      tone="quiet"
      icon={direction}
      aria-label={t("Move {direction, select, up {up} other {down}}: {name}", { direction, name })}
      aria-disabled={to < 0 || to >= list.rows.length}
      onPress={() => list.move(index, to)}
    />
  );
  function remove() {
    list.remove(index, name);
    onRemoved();
  }
  return (
    <span className="entry-buttons push-right">
      {moveButton("up", index - 1)}
      {moveButton("down", index + 1)}
      <Button tone="quiet" icon="close" aria-label={t("Remove: {name}", { name })} onPress={remove} />
    </span>
  );
}
