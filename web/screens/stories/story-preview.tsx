import { useEffect, useState } from "react";
import { storiesApi } from "../../../src/api/stories.ts";
import { type Block, isTextBlock, type Story } from "../../../src/model/stories/blocks.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { ErrorNotice } from "../../design/notices.tsx";
import { toApiDocument } from "../../form/values.ts";
import { t } from "../../language/words.ts";
import { PagePreview } from "../site/preview.tsx";
import { isCroppedAway, isPublicScan, type Scans } from "./scans.ts";

const TYPING_PAUSE_MS = 300;

function isOnPage(block: Block, scans: Scans): boolean {
  if (isTextBlock(block)) return Boolean(block.text?.trim());
  return (block.pictures ?? []).some((picture) => {
    const scan = scans.get(picture.scan);
    return scan && isPublicScan(scan) && !isCroppedAway(picture, scan);
  });
}

/** Finds a block on the page, which lacks those that are empty or hidden. Without a block, the opening. */
function selectorOf({ blocks = [], description }: Story, scans: Scans, index: number | undefined): string {
  if (index === undefined) return ".site-header";
  const partsBeforeBlocks = description?.trim() ? 2 : 1;
  const shownSoFar = blocks.slice(0, index + 1).filter((block) => isOnPage(block, scans));
  return `.story > :nth-child(${partsBeforeBlocks + shownSoFar.length})`;
}

interface Props {
  id: string;
  story: Story;
  scans: Scans;
  /** The block that the preview keeps in view. */
  focusedBlock: number | undefined;
  language: string | undefined;
}

export function StoryPreview({ id, story, scans, focusedBlock, language }: Props) {
  const typed = JSON.stringify(toApiDocument("story", story));
  const [previewed, setPreviewed] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setPreviewed(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const preview = useApiQuery(
    storiesApi.preview,
    { id, document: JSON.parse(previewed), language },
    { keepPrevious: true },
  );
  const [html, setHtml] = useState<string>();
  if (preview.data && preview.data.html !== html) setHtml(preview.data.html);
  return (
    <section className="site-preview" aria-label={t("Preview")}>
      <p className="label">{t("As visitors will see it")}</p>
      <ErrorNotice error={preview.error} />
      {html && (
        <PagePreview html={html} title={t("Preview of the story")} reveal={selectorOf(story, scans, focusedBlock)} />
      )}
    </section>
  );
}
