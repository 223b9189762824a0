import { useState } from "react";
import type { InputOf } from "../../../src/api/route.ts";
import { type TermNode, thesauriApi } from "../../../src/api/thesauri.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";

const PAGE_SIZE = 100;

interface TermPickerProps {
  current?: TermNode;
  onPick(term: TermNode): void;
}

type TermsQuery = InputOf<typeof thesauriApi.terms>;

function TermTreeNode({ term, isHit, ...pickerProps }: TermPickerProps & { term: TermNode; isHit: boolean }) {
  const { current, onPick } = pickerProps;
  const [open, setOpen] = useState(false);
  // A term's ancestors expand once when it is selected. The user can then collapse them again.
  const selectedDescendant = !isHit && current?.above.some(({ id }) => id === term.id) && current.id;
  const [expandedFor, setExpandedFor] = useState<typeof selectedDescendant>();
  if (selectedDescendant !== expandedFor) {
    setExpandedFor(selectedDescendant);
    if (selectedDescendant) setOpen(true);
  }
  const context = [term.matched && `“${term.matched}”`, term.above.at(-1)?.label].filter(Boolean).join(" · ");
  return (
    <li>
      <div className="names-tree-row">
        {term.narrower > 0 && (
          <Button
            tone="quiet"
            icon={open ? "down" : "right"}
            aria-label={t("Narrower terms of {label}", { label: term.label })}
            aria-expanded={open}
            onPress={() => setOpen(!open)}
          />
        )}
        <button
          type="button"
          className="names-term"
          aria-current={term.id === current?.id}
          onClick={() => onPick(term)}
        >
          {term.label} {isHit && <span className="muted">{context}</span>}
        </button>
      </div>
      {open && term.narrower > 0 && <TermTree query={{ broader: term.id }} {...pickerProps} />}
    </li>
  );
}

function TermPage({ query, offset, ...pickerProps }: TermPickerProps & { query: TermsQuery; offset: number }) {
  const { data, error } = useApiQuery(
    thesauriApi.terms,
    { ...query, offset, limit: PAGE_SIZE },
    { keepPrevious: true },
  );
  const [more, setMore] = useState(false);
  if (!data || data.total === 0)
    return (
      <li className="muted names-tree-row">
        {error ? <ErrorNotice error={error} /> : data ? t("Nothing found") : t("Loading…")}
      </li>
    );
  const remaining = data.total - offset - PAGE_SIZE;
  return (
    <>
      {data.terms.map((term) => (
        <TermTreeNode key={term.id} term={term} isHit={Boolean(query.text)} {...pickerProps} />
      ))}
      {remaining > 0 && more && <TermPage query={query} offset={offset + PAGE_SIZE} {...pickerProps} />}
      {remaining > 0 && !more && (
        <li className="names-tree-row">
          <Button tone="link" onPress={() => setMore(true)}>
            {t("{remaining, number} more", { remaining })}
          </Button>
        </li>
      )}
    </>
  );
}

/** Each level is loaded when it is expanded. */
export const TermTree = (props: TermPickerProps & { query: TermsQuery }) => (
  <ul className="names-tree">
    <TermPage offset={0} {...props} />
  </ul>
);
