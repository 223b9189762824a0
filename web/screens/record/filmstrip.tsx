import "./filmstrip.css";
import { useQuery } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { imageUrl } from "../../api/client.ts";
import { apiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { labelFor } from "../../design/format.ts";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { t } from "../../language/words.ts";
import { useSearch } from "../catalogue/search-state.ts";
import { hasEdits } from "./card/card-edits.ts";
import { useCardSaves } from "./card/save-queue.ts";
import type { Sitting } from "./sitting.ts";

const [BEFORE, AFTER] = [4, 7];
/** The large pictures of this many following records stay in the page, hidden, so that they show without a request. */
const PRELOADED = 2;

/** `step` is 0 for the open record, 1 for the next. Showing a record also loads it, so that its card opens at once. */
function Frame({ id, step }: { id: string; step: number }) {
  const { urlInSearch } = useSearch();
  const { edits, pendingSaves } = useCardSaves().drafts.get(id);
  const view = useQuery({ ...apiQuery(recordsApi.get, { id }), staleTime: 60_000 }).data?.view;
  const frame = useRef<HTMLLIElement>(null);
  const preloaded = step >= -1 && step <= PRELOADED && view?.picture;
  useEffect(() => {
    const strip = frame.current?.parentElement;
    if (step === 0 && strip && frame.current) strip.scrollLeft = frame.current.offsetLeft - strip.clientWidth / 3;
  }, [step]);
  const isUnsaved = step !== 0 && pendingSaves === 0 && hasEdits(edits);
  const name = view ? labelFor(view) : t("Loading");
  const label = isUnsaved ? t("{name}, not saved", { name }) : name;
  return (
    <li ref={frame} className={isUnsaved ? "unsaved" : undefined}>
      <Link to={urlInSearch(`/records/${id}`)} aria-label={label} title={label} aria-current={step === 0}>
        <Thumbnail picture={view?.picture ?? null} />
      </Link>
      {preloaded && <img src={imageUrl(preloaded.file, "preview", preloaded.version)} alt="" hidden />}
    </li>
  );
}

/** The items before and after the open one. */
export function Filmstrip({ sitting }: { sitting: Sitting }) {
  if (sitting.position === undefined || sitting.total < 2) return null;
  const steps = Array.from({ length: BEFORE + AFTER + 1 }, (_, at) => at - BEFORE);
  return (
    <nav className="filmstrip" aria-label={t("Filmstrip")}>
      <ol>
        {steps.map((step) => {
          const id = sitting.idAt(step);
          return id && <Frame key={id} id={id} step={step} />;
        })}
      </ol>
    </nav>
  );
}
