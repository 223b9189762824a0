import { useState } from "react";
import type { InputOf } from "../../../src/model/api/route.ts";
import { type Twig, thesauriApi } from "../../../src/model/api/thesauri.ts";
import { useApi } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Failure } from "../../design/notices.tsx";
import { figure } from "../../design/words.ts";

const PAGE = 100;

interface Picking {
  current?: Twig;
  onPick(term: Twig): void;
}

type Asked = InputOf<typeof thesauriApi.terms>;

function Branch({ term, isHit, ...picking }: Picking & { term: Twig; isHit: boolean }) {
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

function Run({ asked, offset, ...picking }: Picking & { asked: Asked; offset: number }) {
  const { data, error } = useApi(thesauriApi.terms, { ...asked, offset, limit: PAGE }, { keep: true });
  const [more, setMore] = useState(false);
  if (!data || data.total === 0)
    return (
      <li className="aside names-twig">{error ? <Failure error={error} /> : data ? "Nothing found" : "Loading…"}</li>
    );
  const left = data.total - offset - PAGE;
  return (
    <>
      {data.terms.map((term) => (
        <Branch key={term.id} term={term} isHit={Boolean(asked.text)} {...picking} />
      ))}
      {left > 0 && more && <Run asked={asked} offset={offset + PAGE} {...picking} />}
      {left > 0 && !more && (
        <li className="names-twig">
          <Button tone="link" onPress={() => setMore(true)}>{`${figure(left)} more`}</Button>
        </li>
      )}
    </>
  );
}

/** A level is read when it is opened. */
export const TermTree = (props: Picking & { asked: Asked }) => (
  <ul className="names-tree">
    <Run offset={0} {...props} />
  </ul>
);
