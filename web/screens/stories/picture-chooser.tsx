import { useDeferredValue, useState } from "react";
import { savedApi } from "../../../src/api/saved.ts";
import { searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { t } from "../../language/words.ts";
import { inDateOrder } from "./date-order.ts";

const ITEMS_PER_PAGE = 30;

/** A story's pictures tend to come from one search, so the dialog opens with the last one that gave any. */
let lastText = "";

interface Props {
  title: string;
  /** With 1, choosing a picture closes the dialog. */
  limit: number;
  /** Whether the pictures are given oldest first, rather than in the order of choosing. */
  byDate?: boolean;
  onChoose(scans: string[]): void;
  onClose(): void;
}

/** An item with several scans is offered once for each. */
function choicesOf(item: StaffView) {
  const scans = item.physicalImages.filter(({ picture }) => picture);
  return scans.map((scan, index) => ({
    scan,
    label:
      scans.length > 1 ? t("{label} (scan {number})", { label: labelFor(item), number: index + 1 }) : labelFor(item),
    date: item.date,
  }));
}

type Choice = ReturnType<typeof choicesOf>[number];

export function PictureChooser({ title, limit, byDate = false, onChoose, onClose }: Props) {
  const [search, setSearch] = useState({ text: lastText, list: "", offset: 0 });
  const [chosen, setChosen] = useState<Choice[]>([]);
  const { text, list, offset } = useDeferredValue(search);
  const lists =
    useApiQuery(savedApi.list, {}).data?.filter((saved) => saved.type === "list" && saved.kind === "item") ?? [];
  const filters = { image: ["yes"], ...(list && { list: [list] }) };
  const request = { text, filters, offset, limit: ITEMS_PER_PAGE, facetLimit: 0, adjust: true };
  const results = useApiQuery(searchApi.search, request, { keepPrevious: true });
  const { hits = [], total = 0, adjusted } = results.data ?? {};

  const ordered = (choices: Choice[]) => (byDate ? inDateOrder(choices, ({ date }) => [date]) : choices);
  const chosenIds = ordered(chosen).map(({ scan }) => scan.id);

  function finish(scans: string[]) {
    lastText = search.text;
    onClose();
    onChoose(scans);
  }
  function toggle(choice: Choice) {
    const { id } = choice.scan;
    if (limit === 1) finish([id]);
    else if (chosenIds.includes(id)) setChosen(chosen.filter(({ scan }) => scan.id !== id));
    else setChosen([...chosen, choice].slice(-limit));
  }
  const turnTo = (to: number) => setSearch({ ...search, offset: to });
  return (
    <Dialog title={title} wide onClose={onClose}>
      <div className="chooser-search">
        <TextInput
          label={t("Find pictures")}
          type="search"
          autoFocus
          onFocus={({ target }) => target.select()}
          placeholder={t("A title, a place, a code…")}
          value={search.text}
          onChange={({ target }) => setSearch({ ...search, text: target.value, offset: 0 })}
        />
        {lists.length > 0 && (
          <Select
            label={t("Among")}
            value={search.list}
            onChange={({ target }) => setSearch({ ...search, list: target.value, offset: 0 })}
          >
            <option value="">{t("All pictures")}</option>
            {lists.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        )}
      </div>
      <div key={offset} className="chooser-results">
        {!results.data && <QueryStatus for={results} />}
        {results.data && total === 0 && (
          <EmptyState title={t("No pictures found")}>
            {t("Try other words. Only records with a scan are offered.")}
          </EmptyState>
        )}
        <ul>
          {hits.flatMap(choicesOf).map(({ scan, label, date }) => (
            <li key={scan.id}>
              <button
                type="button"
                title={label}
                aria-pressed={chosenIds.includes(scan.id)}
                onClick={() => toggle({ scan, label, date })}
              >
                <Thumbnail picture={scan.picture} />
                <span className="truncate">{label}</span>
                <span className="muted truncate">{date?.text}</span>
                {!scan.access.images && <span className="badge caution">{t("Not public")}</span>}
                {chosenIds.includes(scan.id) && <span className="chosen-place">{chosenIds.indexOf(scan.id) + 1}</span>}
              </button>
            </li>
          ))}
        </ul>
      </div>
      <div className="row">
        <span className="muted" role="status">
          {t(
            "{isPaged, select, true {{first, number}–{last, number} of } other {}}{total, plural, one {# record} other {# records}}{isAdjusted, select, true { for “{text}”} other {}}",
            {
              isPaged: total > ITEMS_PER_PAGE,
              first: offset + 1,
              last: offset + hits.length,
              total,
              isAdjusted: Boolean(adjusted),
              text: adjusted?.text,
            },
          )}
        </span>
        {offset > 0 && <Button onPress={() => turnTo(offset - ITEMS_PER_PAGE)}>{t("Previous")}</Button>}
        {offset + ITEMS_PER_PAGE < total && (
          <Button onPress={() => turnTo(offset + ITEMS_PER_PAGE)}>{t("Next")}</Button>
        )}
        {limit > 1 && (
          <span className="push-right">
            <Button tone="primary" isDisabled={chosen.length === 0} onPress={() => finish(chosenIds)}>
              {t("Add {count, plural, =0 {pictures} one {# picture} other {# pictures}}", { count: chosen.length })}
            </Button>
          </span>
        )}
      </div>
    </Dialog>
  );
}
