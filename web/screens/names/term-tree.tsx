import { useState } from "react";
import type { InputOf } from "../../../src/api/route.ts";
import { type TermNode, thesauriApi } from "../../../src/api/thesauri.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber } from "../../design/format.ts";
import { ErrorNotice } from "../../design/notices.tsx";

const PAGE_SIZE = 100;

interface TermPickerProps {
  current?: TermNode;
  onPick(term: TermNode): void;
}

type TermsQuery = InputOf<typeof thesauriApi.terms>;

function TermTreeNode({ term, isHit, ...picking }: TermPickerProps & { term: TermNode; isHit: boolean }) {
  const { current, onPick } = picking;
  const [open, setOpen] = useState(false);
  // The way to a term opens when it is chosen, and can then be closed again.
  const leadsTo = !isHit && current?.above.some(({ id }) => id === term.id) && current.id;
  const [ledTo, setLedTo] = useState<typeof leadsTo>();
  if (leadsTo !== ledTo) {
    setLedTo(leadsTo);
    if (leadsTo) setOpen(true);
  }
  const context = [term.matched && `“${term.matched}”`, term.above.at(-1)?.label].filter(Boolean).join(" · ");
  return (
    <li>
      <div className="names-twig">
        {term.narrower > 0 && (
          <Button
            tone="quiet"
            icon={open ? "down" : "right"}
            aria-label={`Narrower terms of ${term.label}`}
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
          {term.label} {isHit && <span className="aside">{context}</span>}
        </button>
      </div>
      {open && term.narrower > 0 && <TermTree asked={{ broader: term.id }} {...picking} />}
    </li>
  );
}

function TermPage({ asked, offset, ...picking }: TermPickerProps & { asked: TermsQuery; offset: number }) {
  const { data, error } = useApiQuery(thesauriApi.terms, { ...asked, offset, limit: PAGE_SIZE }, { keep: true });
  const [more, setMore] = useState(false);
  if (!data || data.total === 0)
    return (
      <li className="aside names-twig">
        {error ? <ErrorNotice error={error} /> : data ? "Nothing found" : "Loading…"}
      </li>
    );
  const left = data.total - offset - PAGE_SIZE;
  return (
    <>
      {data.terms.map((term) => (
        <TermTreeNode key={term.id} term={term} isHit={Boolean(asked.text)} {...picking} />
      ))}
      {left > 0 && more && <TermPage asked={asked} offset={offset + PAGE_SIZE} {...picking} />}
      {left > 0 && !more && (
        <li className="names-twig">
          <Button tone="link" onPress={() => setMore(true)}>{`${formatNumber(left)} more`}</Button>
        </li>
      )}
    </>
  );
}

/** A level is read when it is opened. */
export const TermTree = (props: TermPickerProps & { asked: TermsQuery }) => (
  <ul className="names-tree">
    <TermPage offset={0} {...props} />
  </ul>
);
