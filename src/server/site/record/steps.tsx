import type { PublicReader } from "../../../catalogue/read/reader.ts";
import { headingOf } from "../parts/naming.ts";
import { useVisit } from "../visit.ts";

/** Previous and next under the same parent. */
export function Steps({ at }: { at: Awaited<ReturnType<PublicReader["placeOf"]>> }) {
  const visit = useVisit();
  const { words, links, number } = visit;
  if (!at || at.total < 2) return null;
  const step = (way: "previous" | "next") => {
    const view = at[way];
    return (
      view && (
        <a className={way} rel={way.slice(0, 4)} href={links.record(view.id)} title={headingOf(view, visit)}>
          {words[way]}
        </a>
      )
    );
  };
  return (
    <nav className="steps" aria-label={words.pages}>
      {step("previous")}
      <span className="count">
        {number(at.place)} / {number(at.total)}
      </span>
      {step("next")}
    </nav>
  );
}
