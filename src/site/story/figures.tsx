import { type Rectangle, WHOLE } from "../../model/adjustments/geometry.ts";
import { usePageContext } from "../page-context.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { creatorNames, headingLanguageOf, headingOf } from "../parts/labels.ts";
import { aspectRatioOf, PictureImage } from "../parts/picture.tsx";
import { ExternalLink, joinNodes, truncate } from "../parts/text.tsx";
import { describeLicence } from "../record/licences.ts";
import type { Exhibit, ShownScan } from "./load.ts";
import { InlineText } from "./text.tsx";

function useRecordLink({ item, picture }: ShownScan): string {
  const { links } = usePageContext();
  return links.record(item.id, picture.file === item.picture?.file ? [] : [["image", picture.file]]);
}

/** The catalogue's own words: title, maker, date and rights. The title leads to the record. */
export function Credit({ of: scan }: { of: ShownScan }) {
  const context = usePageContext();
  const { item } = scan;
  const { licence, statement } = item.copyright ?? {};
  const facts = [
    creatorNames(item).join(", "),
    item.date?.text,
    statement && truncate(statement, 160),
    licence && <ExternalLink to={licence}>{describeLicence(licence, context.words).name}</ExternalLink>,
  ];
  return (
    <p className="credit">
      <a href={useRecordLink(scan)}>
        <cite lang={headingLanguageOf(item, context)}>{truncate(headingOf(item, context), 160)}</cite>
      </a>{" "}
      <span>{joinNodes(facts, " · ")}</span>
    </p>
  );
}

export const CaptionText = ({ of: { caption, captionLanguage } }: { of: Exhibit }) =>
  caption ? (
    <p className="caption" dir="auto" lang={captionLanguage}>
      <InlineText text={caption} />
    </p>
  ) : null;

interface LinkedPictureProps {
  of: Exhibit;
  size?: "thumbnail" | "preview";
  eager?: boolean;
}

/** It leads to its record, where it can be enlarged. The keyboard gets there by the credit, in one stop for both. */
export function LinkedPicture({ of: exhibit, size = "preview", eager }: LinkedPictureProps) {
  const context = usePageContext();
  const { picture, item, description = picture.altText ?? headingOf(item, context) } = exhibit;
  return (
    <a className="story-picture" href={useRecordLink(exhibit)} tabIndex={-1}>
      <PictureImage picture={picture} of={item} size={size} alt={description} eager={eager} />
    </a>
  );
}

export function Figure({ of: exhibit, className, eager }: { of: Exhibit; className?: string; eager?: boolean }) {
  return (
    <figure className={className} style={cssVariables({ "--ratio": aspectRatioOf(exhibit.picture) })}>
      <LinkedPicture of={exhibit} eager={eager} />
      <figcaption>
        <CaptionText of={exhibit} />
        <Credit of={exhibit} />
      </figcaption>
    </figure>
  );
}

const percent = (fraction: number) => `${(fraction * 100).toFixed(2)}%`;

/** The whole picture, small, with a frame round the detail. */
function Locator({ of: { picture, item }, region }: { of: Exhibit; region: Rectangle }) {
  const { left, top, width, height } = region;
  return (
    <span className="locator" style={cssVariables({ "--ratio": aspectRatioOf(picture) })}>
      <PictureImage picture={picture} of={item} />
      <span style={{ left: percent(left), top: percent(top), width: percent(width), height: percent(height) }} />
    </span>
  );
}

export function DetailFigure({ of: exhibit }: { of: Exhibit }) {
  const context = usePageContext();
  const { words, links, needsAcknowledgement } = context;
  const { picture, item, description = `${words.stories.detail}: ${headingOf(item, context)}` } = exhibit;
  const recordLink = useRecordLink(exhibit);
  const region = { ...WHOLE, ...exhibit.region };
  const width = Math.round(picture.width * region.width);
  const height = Math.round(picture.height * region.height);
  if (!exhibit.region || width < 1 || height < 1 || needsAcknowledgement(item)) {
    return <Figure of={exhibit} className="story-figure beside" />;
  }
  return (
    <figure
      className="story-figure beside"
      style={cssVariables({ "--ratio": aspectRatioOf({ ...picture, width, height }) })}
    >
      <a className="story-picture" href={recordLink} tabIndex={-1}>
        <img
          className="print"
          src={links.detail(picture, region)}
          width={width}
          height={height}
          alt={description}
          loading="lazy"
        />
      </a>
      <figcaption>
        <Locator of={exhibit} region={region} />
        <p className="label">{words.stories.detail}</p>
        <CaptionText of={exhibit} />
        <Credit of={exhibit} />
      </figcaption>
    </figure>
  );
}
