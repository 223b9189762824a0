// What has been typed into cards and not saved. It lives outside React, since a save goes on after its card is left.
import { useSyncExternalStore } from "react";
import { type Edits, readDraft, saveDraft } from "../../../form/drafts.ts";

/** An item's id; for a new item, its parent's id, "+" and a word that tells it from the other new ones. */
export type CardId = string;

export const newCardId = (parent: string, token: string): CardId => `${parent}+${token}`;

export function parseCardId(id: CardId): { id?: string; parent?: string; token?: string } {
  const [parent, token] = id.split("+");
  return token === undefined ? { id } : { parent, token };
}

/** Edits are named by element, as in `item.title`. The text in a field that is still being typed has this prefix. */
export const TYPING = "typing.";

export interface CardDraft {
  edits: Edits;
  /** Earlier and undone states, for undo and redo. */
  past: Edits[];
  future: Edits[];
  /** Keystrokes that follow each other in one field are undone together. */
  lastStep?: string;
  pendingSaves: number;
  error?: Error;
  /** False if browser storage is full or disabled. */
  isStored: boolean;
}

const SUFFIX = ":card";

export class CardDrafts {
  private readonly drafts = new Map<CardId, CardDraft>();
  private readonly listeners = new Set<() => void>();
  private readonly prefix: string;
  private version = 0;

  constructor(user: string) {
    this.prefix = `fototeca-draft:${user}:`;
    for (const key of storedKeys()) {
      if (key.startsWith(this.prefix) && key.endsWith(SUFFIX)) this.get(key.slice(this.prefix.length, -SUFFIX.length));
    }
  }

  get(id: CardId): CardDraft {
    const draft = this.drafts.get(id) ?? {
      edits: readDraft(this.prefix + id + SUFFIX),
      past: [],
      future: [],
      pendingSaves: 0,
      isStored: true,
    };
    this.drafts.set(id, draft);
    return draft;
  }

  update(id: CardId, changes: Partial<CardDraft>): void {
    const draft = { ...this.get(id), ...changes };
    if (changes.edits) draft.isStored = saveDraft(this.prefix + id + SUFFIX, changes.edits);
    this.drafts.set(id, draft);
    this.notify();
  }

  /** A change that can be undone. It joins the one before it if both name the same `step`. */
  change(id: CardId, edits: Edits, step?: string): void {
    const draft = this.get(id);
    const continues = step !== undefined && step === draft.lastStep;
    this.update(id, { edits, past: continues ? draft.past : [...draft.past, draft.edits], future: [], lastStep: step });
  }

  /** Returns false if there is nothing to undo. */
  undo(id: CardId): boolean {
    const { edits, past, future } = this.get(id);
    const earlier = past.at(-1);
    if (earlier)
      this.update(id, { edits: earlier, past: past.slice(0, -1), future: [edits, ...future], lastStep: undefined });
    return earlier !== undefined;
  }

  redo(id: CardId): void {
    const { edits, past, future } = this.get(id);
    const [later, ...rest] = future;
    if (later) this.update(id, { edits: later, past: [...past, edits], future: rest, lastStep: undefined });
  }

  all = () => [...this.drafts];

  notify(): void {
    this.version++;
    for (const listener of this.listeners) listener();
  }

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  getVersion = () => this.version;

  /** Whether a card is on screen, which then shows how its saves went. */
  get isWatched(): boolean {
    return this.listeners.size > 0;
  }
}

function storedKeys(): string[] {
  try {
    return [...Object.keys(sessionStorage), ...Object.keys(localStorage)];
  } catch {
    return [];
  }
}

/** Renders again whenever any draft changes. */
export const useDraftChanges = (drafts: CardDrafts) => useSyncExternalStore(drafts.subscribe, drafts.getVersion);
