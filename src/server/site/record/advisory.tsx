import type { View } from "../../../model/gate/view.ts";
import { Kept } from "../parts/kept.tsx";
import { Prose } from "../parts/text.tsx";
import { useVisit } from "../visit.ts";

/** The advisory's words, with the button that shows the pictures or puts them away again. */
export function Advisory({ view, image, pictured = true }: { view: View; image?: string; pictured?: boolean }) {
  const { words, links, veils } = useVisit();
  if (!view.advisory) return null;
  const veiled = veils(view);
  return (
    <section className="advisory">
      <h2 className="label">{words.sensitive}</h2>
      <Prose text={view.advisory.text ?? words.sensitiveText} />
      {pictured && (
        <form method="post" action={links.acknowledge(view.id)}>
          <Kept parameters={image ? [["image", image]] : []} />
          {!veiled && <input type="hidden" name="hide" value="yes" />}
          <button type="submit" className={veiled ? "button" : "quiet"}>
            {veiled ? words.acknowledge : words.hideAgain}
          </button>
        </form>
      )}
    </section>
  );
}
