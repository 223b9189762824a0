// Saves cards in the background, one after another, so that a new name is made once. A draft is kept until it is saved.
import { cardsApi, type SavedCards } from "../../../../src/api/cards.ts";
import { recordsApi } from "../../../../src/api/records.ts";
import type { StaffView } from "../../../../src/model/gate/view.ts";
import { cardOf, linkToName, splitValues } from "../../../../src/standards/card/card.ts";
import { cardField } from "../../../../src/standards/card/fields.ts";
import { asError, callApi, hasStatus } from "../../../api/client.ts";
import { apiQuery, detectSignOut, queryClient } from "../../../api/hooks.ts";
import { showFailure, toastWithUndo } from "../../../api/undoable.ts";
import { useSession } from "../../../app/session.ts";
import { labelFor } from "../../../design/format.ts";
import { toast } from "../../../design/toasts.tsx";
import type { Edits } from "../../../form/drafts.ts";
import { cacheLinkedLabels } from "../../../form/label-cache.ts";
import { flushPendingInputs } from "../../../form/pending-inputs.ts";
import { asText, isSameFormValue, toApiDocument } from "../../../form/values.ts";
import { t } from "../../../language/words.ts";
import { flattenCard, isEdited } from "./card-edits.ts";
import { CardDrafts, type CardId, parseCardId, TYPING, useDraftChanges } from "./draft-store.ts";

export interface LastSave {
  view: StaffView;
  batch: string;
  warnings: SavedCards["warnings"];
}

const RETRY_DELAYS_MS = [500, 2000];

/** Text that is still in a field goes as it is: its card had not loaded, or the server must say what is wrong with it. */
function toCardEdit(id: CardId, edits: Edits) {
  const entries = Object.entries(edits);
  const fields = entries.flatMap(([key, { to }]) => {
    if (!key.startsWith(TYPING)) return [];
    const field = cardField(key.slice(TYPING.length));
    const text = asText(to);
    return [[field.name, field.type === "links" ? { add: splitValues(text).map(linkToName) } : text] as const];
  });
  const elements = entries.flatMap(([path, { from, to }]) => {
    const [kind, name = ""] = path.split(".");
    if (kind !== "item" && kind !== "photograph") return [];
    return [[path, { from, to: toApiDocument(kind, { [name]: to })[name] }] as const];
  });
  const { id: item, parent } = parseCardId(id);
  return { id: item, parent, fields: Object.fromEntries(fields), elements: Object.fromEntries(elements) };
}

/** Sending an edit twice is harmless, but a new item would be made twice if only the answer had been lost. */
async function send(card: ReturnType<typeof toCardEdit>, delays = card.id ? RETRY_DELAYS_MS : []): Promise<SavedCards> {
  try {
    return await callApi(cardsApi.edit, { cards: [card] });
  } catch (error) {
    const [delay, ...later] = delays;
    const isTransient = [0, 502, 503, 504].some((status) => hasStatus(error, status));
    if (delay === undefined || !isTransient) throw error;
    await new Promise((resolve) => setTimeout(resolve, delay));
    return send(card, later);
  }
}

/** The edits that were made while `sent` was on its way, now starting from what it stored. */
function editsAfterSave(current: Edits, sent: Edits, view: StaffView): Edits {
  const stored = flattenCard(cardOf(view.document, view.physicalImages));
  const reverted = Object.entries(sent).filter(([key]) => !(key in current) && !key.startsWith(TYPING));
  const changed = Object.entries(current).filter(([key, edit]) => edit !== sent[key]);
  return Object.fromEntries([
    ...reverted.map(([key, { from }]) => [key, { from: stored[key], to: from }]),
    ...changed.map(([key, edit]) => {
      if (key.startsWith(TYPING)) return [key, key in sent ? { to: edit.to } : edit];
      return [key, key in sent ? { from: stored[key], to: edit.to } : edit];
    }),
  ]);
}

const recordQueryKey = (id: string) => apiQuery(recordsApi.get, { id }).queryKey;

/** The other records of the filmstrip do not depend on this one, so they are not fetched again. */
const refetchAround = (id: string) =>
  queryClient.invalidateQueries({
    predicate: ({ queryKey }) => queryKey[0] !== recordsApi.get.path || isSameFormValue(queryKey[1], { id }),
  });

export class CardSaves {
  lastSave: LastSave | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly drafts: CardDrafts) {
    addEventListener("beforeunload", (event) => {
      if (drafts.all().some(([, { pendingSaves }]) => pendingSaves > 0)) event.preventDefault();
    });
    addEventListener("online", () => {
      for (const [id, { error }] of drafts.all()) if (hasStatus(error, 0) && parseCardId(id).id) void this.save(id);
    });
  }

  /** Resolves when the saves asked for so far have ended. */
  whenIdle = () => this.queue;

  /** Resolves to the item's id, or to undefined if it was not saved. The draft's `error` then says why. */
  save(id: CardId): Promise<string | undefined> {
    const { drafts } = this;
    // Its Undo is for an earlier change, and would be taken for this one's.
    toast(undefined);
    const flushed = flushPendingInputs().then(() => undefined, asError);
    const atRequest = drafts.get(id).edits;
    const countPending = (more: number) => drafts.get(id).pendingSaves + more;
    drafts.update(id, { pendingSaves: countPending(1), error: undefined, past: [], future: [], lastStep: undefined });
    const saved = this.queue
      .then(async () => {
        const error = await flushed;
        if (error) throw error;
        return this.write(id, atRequest);
      })
      .catch((error) => this.fail(id, error))
      .finally(() => drafts.update(id, { pendingSaves: countPending(-1) }));
    this.queue = saved;
    return saved;
  }

  private async write(id: CardId, atRequest: Edits): Promise<string | undefined> {
    const { drafts } = this;
    // A word that was begun after the save was asked for is not finished, and waits for the next.
    const isDue = ([key, edit]: [string, Edits[string]]) => !key.startsWith(TYPING) || edit === atRequest[key];
    const due = Object.entries(drafts.get(id).edits).filter(isDue);
    const sent = Object.fromEntries(due.filter(([, edit]) => isEdited(edit)));
    if (Object.keys(sent).length === 0) return parseCardId(id).id;
    const { batch, views, warnings } = await send(toCardEdit(id, sent));
    const [view] = views;
    if (!view) return undefined;

    // An answer that is still on its way would bring back the old values.
    await queryClient.cancelQueries({ queryKey: recordQueryKey(view.id) });
    cacheLinkedLabels(view);
    queryClient.setQueryData(recordQueryKey(view.id), (old) => ({
      ...(old ?? { editable: true, isOthers: false, registration: [] }),
      view,
    }));
    if (batch) this.lastSave = { view, batch, warnings };
    const edits = editsAfterSave(drafts.get(id).edits, sent, view);
    if (id !== view.id) drafts.update(id, { edits: {} });
    drafts.update(view.id, { edits, past: [], future: [], lastStep: undefined });
    if (drafts.isWatched) void refetchAround(view.id);
    else toastWithUndo(t("Saved {label}.", { label: labelFor(view) }), batch);
    return view.id;
  }

  private async fail(id: CardId, thrown: unknown): Promise<undefined> {
    detectSignOut(thrown);
    // With the other person's values the card can show both.
    if (hasStatus(thrown, 409)) await queryClient.refetchQueries({ queryKey: recordQueryKey(id) });
    const error = asError(thrown);
    this.drafts.update(id, { error });
    if (!this.drafts.isWatched)
      showFailure(new Error(`${error.message}\n${t("What you typed is kept. Open any item to save it again.")}`));
    return undefined;
  }
}

const savesByUser = new Map<string, CardSaves>();

/** The signed-in user's drafts and saves. Renders again whenever they change. */
export function useCardSaves(): CardSaves {
  const { user } = useSession();
  const saves = savesByUser.get(user.id) ?? new CardSaves(new CardDrafts(user.id));
  savesByUser.set(user.id, saves);
  useDraftChanges(saves.drafts);
  return saves;
}
