import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";

/** Previous and next under the same parent. */
export function PreviousNextLinks({ position }: { position: Awaited<ReturnType<PublicReader["positionInResults"]>> }) {
  const context = usePageContext();
  const { words, links, number } = context;
  if (!position || position.total < 2) return null;
  const linkTo = (direction: "previous" | "next") => {
    const view = position[direction];
    return (
      view && (
        <a
          className={direction}
          rel={direction === "previous" ? "prev" : "next"}
          href={links.record(view.id)}
          title={headingOf(view, context)}
        >
          {words[direction]}
        </a>
      )
    );
  };
  return (
    <nav className="steps" aria-label={words.pages}>
      {linkTo("previous")}
      <span className="count">
        {number(position.place)} / {number(position.total)}
      </span>
      {linkTo("next")}
    </nav>
  );
}
