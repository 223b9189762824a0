// The blocks that hold any number of pictures.
import { useId } from "react";
import { addToMultimap } from "../../model/multimap.ts";
import { coordinatesOf, mainPlaceOf, readPosition } from "../../model/stories/position.ts";
import { PlacesMap } from "../map/map.tsx";
import type { MapPlace } from "../map/places.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { headingOf, linkedName } from "../parts/labels.ts";
import { aspectRatioOf } from "../parts/picture.tsx";
import { CaptionText, Credit, LinkedPicture } from "./figures.tsx";
import type { Exhibit } from "./load.ts";

interface Props {
  title: string | undefined;
  exhibits: Exhibit[];
}

export function Timeline({ title, exhibits }: Props) {
  const { words } = usePageContext();
  return (
    <section className="story-timeline">
      <h2 className={title ? undefined : "unseen"}>{title ?? words.stories.timeline}</h2>
      <ol>
        {exhibits.map((exhibit, index) => (
          <li key={index} style={cssVariables({ "--ratio": aspectRatioOf(exhibit.picture) })}>
            <div>
              <h3>{exhibit.label ?? exhibit.item.date?.text ?? words.stories.undated}</h3>
              <CaptionText of={exhibit} />
              <Credit of={exhibit} />
            </div>
            <LinkedPicture of={exhibit} />
          </li>
        ))}
      </ol>
    </section>
  );
}

function toMapStop(exhibit: Exhibit, anchor: string, context: PageContext) {
  const { item, label, position } = exhibit;
  const place = mainPlaceOf(item);
  const coordinates = position ? readPosition(position) : place && coordinatesOf(place);
  const name = label ?? linkedName(item, place?.id, context) ?? headingOf(item, context);
  return { exhibit, anchor, name, coordinates };
}

/** Pictures at the same position share a point, which leads to the first of them. */
function pointsOf(stops: ReturnType<typeof toMapStop>[]): MapPlace[] {
  const byPosition = new Map<string, typeof stops>();
  for (const stop of stops) addToMultimap(byPosition, String(stop.coordinates), stop);
  return [...byPosition.values()].flatMap(([first, ...others]) => {
    if (!first?.coordinates) return [];
    const { exhibit, coordinates, name, anchor } = first;
    return { view: exhibit.item, items: 1 + others.length, coordinates, name, href: `#${anchor}` };
  });
}

export function StoryMap({ title, exhibits }: Props) {
  const context = usePageContext();
  const id = useId();
  const stops = exhibits.map((exhibit, index) => toMapStop(exhibit, `place${id}${index + 1}`, context));
  const points = pointsOf(stops);
  return (
    <section className="story-map">
      <h2 className={title ? undefined : "unseen"}>{title ?? context.words.stories.map}</h2>
      {points.length > 0 && <PlacesMap places={points} />}
      <ol>
        {stops.map(({ exhibit, anchor, name }) => (
          <li key={anchor} id={anchor}>
            <div className="mount">
              <LinkedPicture of={exhibit} size="thumbnail" />
            </div>
            <h3>{name}</h3>
            <CaptionText of={exhibit} />
            <Credit of={exhibit} />
          </li>
        ))}
      </ol>
    </section>
  );
}
