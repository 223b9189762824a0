import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";

/** Previous and next under the same parent. */
export function PreviousNextLinks({ at }: { at: Awaited<ReturnType<PublicReader["positionInResults"]>> }) {
  const context = usePageContext();
  const { words, links, number } = context;
  if (!at || at.total < 2) return null;
  const step = (way: "previous" | "next") => {
    const view = at[way];
    return (
      view && (
        <a className={way} rel={way.slice(0, 4)} href={links.record(view.id)} title={headingOf(view, context)}>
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
