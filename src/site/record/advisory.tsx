import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { Prose } from "../parts/text.tsx";

/** The advisory's words, with the button that shows the pictures or hides them again. */
export function Advisory({ view, image, hasPictures = true }: { view: View; image?: string; hasPictures?: boolean }) {
  const { words, links, needsAcknowledgement } = usePageContext();
  if (!view.advisory) return null;
  const isCovered = needsAcknowledgement(view);
  return (
    <section className="advisory">
      <h2 className="label">{words.sensitive}</h2>
      <Prose text={view.advisory.text ?? words.sensitiveText} />
      {hasPictures && (
        <form method="post" action={links.acknowledge(view.id)}>
          <HiddenParameters parameters={image ? [["image", image]] : []} />
          {!isCovered && <input type="hidden" name="hide" value="yes" />}
          <button type="submit" className={isCovered ? "button" : "quiet"}>
            {isCovered ? words.acknowledge : words.hideAgain}
          </button>
        </form>
      )}
    </section>
  );
}
