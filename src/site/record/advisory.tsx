import type { View } from "../../model/gate/view.ts";
import type { QueryParameter } from "../links.ts";
import { usePageContext } from "../page-context.ts";
import { HiddenParameters } from "../parts/hidden-parameters.tsx";
import { Prose } from "../parts/text.tsx";
import { ACKNOWLEDGED } from "../static/paths.ts";

interface SwitchProps {
  view: View;
  parameters: QueryParameter[];
}

/** The server keeps the acknowledgement. A static site has a second page, which its script guards. */
function AdvisorySwitch({ view, parameters }: SwitchProps) {
  const { words, links, needsAcknowledgement, staticSite } = usePageContext();
  const isCovered = needsAcknowledgement(view);
  const className = isCovered ? "button" : "quiet";
  const label = isCovered ? words.acknowledge : words.hideAgain;
  if (staticSite) {
    const href = links.record(view.id, [...parameters, [ACKNOWLEDGED, isCovered ? "yes" : ""]]);
    return (
      <p>
        <a className={className} href={href} rel="nofollow" data-acknowledges={isCovered}>
          {label}
        </a>
      </p>
    );
  }
  return (
    <form method="post" action={links.acknowledge(view.id)}>
      <HiddenParameters parameters={parameters} />
      {!isCovered && <input type="hidden" name="hide" value="yes" />}
      <button type="submit" className={className}>
        {label}
      </button>
    </form>
  );
}

/** The advisory's words, with the button that shows the pictures or hides them again. */
export function Advisory({ view, image, hasPictures = true }: { view: View; image?: string; hasPictures?: boolean }) {
  const { words } = usePageContext();
  if (!view.advisory) return null;
  return (
    <section className="advisory">
      <h2 className="label">{words.sensitive}</h2>
      <Prose text={view.advisory.text ?? words.sensitiveText} />
      {hasPictures && <AdvisorySwitch view={view} parameters={image ? [["image", image]] : []} />}
    </section>
  );
}
