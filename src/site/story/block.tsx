import type { Block } from "../../model/stories/blocks.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { aspectRatioOf } from "../parts/picture.tsx";
import { DetailFigure, Figure } from "./figures.tsx";
import type { Exhibit, ShownScan } from "./load.ts";
import { StoryMap, Timeline } from "./sequences.tsx";
import { StoryText } from "./text.tsx";

/** Each is as wide as its proportions ask, so that both are equally high. */
function Pair({ exhibits }: { exhibits: Exhibit[] }) {
  const ratio = exhibits.reduce((sum, { picture }) => sum + aspectRatioOf(picture), 0);
  return (
    <div className="story-pair" style={cssVariables({ "--ratio": ratio })}>
      {exhibits.map((exhibit, index) => (
        <Figure key={index} of={exhibit} />
      ))}
    </div>
  );
}

export function StoryBlock({ block, scans }: { block: Block; scans: ReadonlyMap<string, ShownScan> }) {
  const { type = "text", text, layout = "wide", pictures = [] } = block;
  if (type === "text") {
    return text ? (
      <div className="story-text" dir="auto">
        <StoryText text={text} />
      </div>
    ) : null;
  }
  const exhibits = pictures.flatMap((picture): Exhibit[] => {
    const scan = scans.get(picture.scan ?? "");
    return scan ? [{ ...picture, ...scan }] : [];
  });
  if (exhibits.length === 0) return null;
  if (type === "map") return <StoryMap title={text} exhibits={exhibits} />;
  if (type === "timeline") return <Timeline title={text} exhibits={exhibits} />;
  if (type === "pair" && exhibits.length > 1) return <Pair exhibits={exhibits} />;
  return exhibits.map((exhibit, index) =>
    type === "detail" ? (
      <DetailFigure key={index} of={exhibit} />
    ) : (
      <Figure key={index} of={exhibit} className={`story-figure ${layout}`} />
    ),
  );
}
