import type { Block, StoryTexts } from "../../model/stories/blocks.ts";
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

interface StoryBlockProps {
  block: Block;
  scans: ReadonlyMap<string, ShownScan>;
  textOf: StoryTexts;
}

export function StoryBlock({ block, scans, textOf }: StoryBlockProps) {
  const { type = "text", layout = "wide", pictures = [] } = block;
  const { text, language } = textOf(block, "text") ?? {};
  if (type === "text") {
    return text ? (
      <div className="story-text" dir="auto" lang={language}>
        <StoryText text={text} />
      </div>
    ) : null;
  }
  const exhibits = pictures.flatMap((picture): Exhibit[] => {
    const scan = scans.get(picture.scan ?? "");
    const { text: caption, language: captionLanguage } = textOf(picture, "caption") ?? {};
    const description = textOf(picture, "description")?.text;
    const label = textOf(picture, "label")?.text;
    return scan ? [{ ...picture, ...scan, caption, captionLanguage, description, label }] : [];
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
