// Who and what is where in a picture. Opening the list shows the boxes, by the stylesheet alone.
import type { Picture, View } from "../../model/gate/view.ts";
import type { ShownRegion } from "../../model/pictures/regions.ts";
import { usePageContext } from "../page-context.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { linkedName } from "../parts/labels.ts";
import { aspectRatioOf } from "../parts/picture.tsx";
import { truncate } from "../parts/text.tsx";
import { regionWords } from "../words/regions.ts";

const MAX_NAMES_LENGTH = 60;

interface Props {
  view: View;
  picture: Picture;
}

/** Which ninth of the picture a box's centre is in, from the top left. */
function ninthOf({ left, top, width, height }: ShownRegion): number {
  const third = (fraction: number) => Math.min(2, Math.floor(fraction * 3));
  return third(top + height / 2) * 3 + third(left + width / 2);
}

/** Lies over the picture. The list says the same, so it is hidden from screen readers. */
function RegionBoxes({ view, picture }: Props) {
  const context = usePageContext();
  if (!picture.regions) return null;
  return (
    <div className="region-boxes" aria-hidden="true" style={cssVariables({ "--ratio": aspectRatioOf(picture) })}>
      {picture.regions.map(({ actor, transcription, note, left, top, width, height }, index) => (
        <div
          key={index}
          className={`region-box${left + width / 2 > 0.5 ? " on-right" : ""}`}
          style={cssVariables({ "--left": left, "--top": top, "--width": width, "--height": height })}
        >
          <span className="region-tag">
            {index + 1} <span dir="auto">{linkedName(view, actor, context) ?? transcription ?? note}</span>
          </span>
        </div>
      ))}
    </div>
  );
}

function RegionList({ view, picture }: Props) {
  const context = usePageContext();
  const { links, language, number } = context;
  const words = regionWords[language];
  if (!picture.regions) return null;
  const names = new Set(picture.regions.flatMap(({ actor }) => linkedName(view, actor, context) ?? []));
  return (
    <details className="region-list">
      <summary>
        {words.show} ({number(picture.regions.length)})
        {names.size > 0 && <bdi className="region-names">{truncate([...names].join(" · "), MAX_NAMES_LENGTH)}</bdi>}
      </summary>
      <ol>
        {picture.regions.map((region, index) => (
          <li key={index}>
            {region.actor && (
              <a href={links.record(region.actor)} dir="auto">
                {linkedName(view, region.actor, context)}
              </a>
            )}{" "}
            {region.transcription && <q dir="auto">{region.transcription}</q>}{" "}
            <span className="aside">{[words.places[ninthOf(region)], region.note].filter(Boolean).join(" · ")}</span>
          </li>
        ))}
      </ol>
    </details>
  );
}

/** To follow the picture on its stage. */
export const Regions = (props: Props) => (
  <>
    <RegionBoxes {...props} />
    <RegionList {...props} />
  </>
);

/** None under an advisory, where the form shows no picture, nor on a static site, which has no form. */
export function SuggestRegionLink({ view, picture }: Props) {
  const { links, language, staticSite } = usePageContext();
  if (view.advisory || staticSite) return null;
  return (
    <p className="region-suggestion">
      <a href={links.suggest(view.id, [["image", picture.file]])} rel="nofollow">
        {regionWords[language].suggestLink}
      </a>
    </p>
  );
}
