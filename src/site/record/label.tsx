import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { imageLabel, workLabel } from "../../standards/cdwa/label.ts";
import type { QueryParameter } from "../links.ts";
import { usePageContext } from "../page-context.ts";

/** CDWA's label of an image, and beneath it those of the works that it shows. */
export function Label({ view }: { view: View<DescribedKind> }) {
  const works = (view.document.works ?? []).flatMap(({ work }) => view.linked[work ?? ""] ?? []);
  return (
    <div className="image-label" dir="auto">
      <p>{imageLabel(view)}</p>
      {works.map((work) => work.kind === "work" && <p key={work.id}>{workLabel(work.document, view)}</p>)}
    </div>
  );
}

/** A link to printable labels for a search's results. */
export function LabelsLink({ search }: { search: QueryParameter[] }) {
  const { words, links } = usePageContext();
  return (
    <p className="labels-link">
      <a href={links.page("/labels", search)} rel="nofollow">
        {words.labelSheets}
      </a>
    </p>
  );
}
