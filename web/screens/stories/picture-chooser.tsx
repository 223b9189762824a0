import { useDeferredValue, useState } from "react";
import { savedApi } from "../../../src/api/saved.ts";
import { searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { formatNumber, labelFor, pluralise } from "../../design/format.ts";
import { Select, TextInput } from "../../design/inputs.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";

const ITEMS_PER_PAGE = 30;

interface Props {
  title: string;
  /** With 1, choosing a picture closes the dialog. */
  limit: number;
  onChoose(scans: string[]): void;
  onClose(): void;
}

/** An item with several scans is offered once for each. */
function choicesOf(item: StaffView) {
  const scans = item.physicalImages.filter(({ picture }) => picture);
  return scans.map((scan, index) => ({
    scan,
    label: labelFor(item) + (scans.length > 1 ? ` (scan ${index + 1})` : ""),
    date: item.date?.text,
  }));
}

export function PictureChooser({ title, limit, onChoose, onClose }: Props) {
  const [search, setSearch] = useState({ text: "", list: "", offset: 0 });
  const [chosen, setChosen] = useState<string[]>([]);
  const { text, list, offset } = useDeferredValue(search);
  const lists =
    useApiQuery(savedApi.list, {}).data?.filter((saved) => saved.type === "list" && saved.kind === "item") ?? [];
  const filters = { image: ["yes"], ...(list && { list: [list] }) };
  const request = { text, filters, offset, limit: ITEMS_PER_PAGE, facetLimit: 0, adjust: true };
  const results = useApiQuery(searchApi.search, request, { keepPrevious: true });
  const { hits = [], total = 0, adjusted } = results.data ?? {};

  function finish(scans: string[]) {
    onClose();
    onChoose(scans);
  }
  function toggle(id: string) {
    if (limit === 1) finish([id]);
    else setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id].slice(-limit));
  }
  const turnTo = (to: number) => setSearch({ ...search, offset: to });
  return (
    <Dialog title={title} wide onClose={onClose}>
      <div className="chooser-search">
        <TextInput
          label="Find pictures"
          type="search"
          autoFocus
          placeholder="A title, a place, a code…"
          value={search.text}
          onChange={({ target }) => setSearch({ ...search, text: target.value, offset: 0 })}
        />
        {lists.length > 0 && (
          <Select
            label="Among"
            value={search.list}
            onChange={({ target }) => setSearch({ ...search, list: target.value, offset: 0 })}
          >
            <option value="">All pictures</option>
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
          <EmptyState title="No pictures found">Try other words. Only records with a scan are offered.</EmptyState>
        )}
        <ul>
          {hits.flatMap(choicesOf).map(({ scan, label, date }) => (
            <li key={scan.id}>
              <button
                type="button"
                title={label}
                aria-pressed={chosen.includes(scan.id)}
                onClick={() => toggle(scan.id)}
              >
                <Thumbnail picture={scan.picture} />
                <span className="truncate">{label}</span>
                <span className="muted truncate">{date}</span>
                {!scan.access.images && <span className="badge caution">Not public</span>}
                {chosen.includes(scan.id) && <span className="chosen-place">{chosen.indexOf(scan.id) + 1}</span>}
              </button>
            </li>
          ))}
        </ul>
      </div>
      <div className="row">
        <span className="muted" role="status">
          {total > ITEMS_PER_PAGE && `${formatNumber(offset + 1)}–${formatNumber(offset + hits.length)} of `}
          {pluralise(total, "record")}
          {adjusted && ` for “${adjusted.text}”`}
        </span>
        {offset > 0 && <Button onPress={() => turnTo(offset - ITEMS_PER_PAGE)}>Previous</Button>}
        {offset + ITEMS_PER_PAGE < total && <Button onPress={() => turnTo(offset + ITEMS_PER_PAGE)}>Next</Button>}
        {limit > 1 && (
          <span className="push-right">
            <Button tone="primary" isDisabled={chosen.length === 0} onPress={() => finish(chosen)}>
              Add {chosen.length > 0 ? pluralise(chosen.length, "picture") : "pictures"}
            </Button>
          </span>
        )}
      </div>
    </Dialog>
  );
}
