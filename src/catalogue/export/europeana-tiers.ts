// The tiers of many items: how many are in each, what would raise them, and one page of the items themselves.
import { RATED_PER_PAGE, type TierReport } from "../../api/exports.ts";
import { europeanaTiersOf } from "../../formats/edm/tiers.ts";
import type { SiteUrls } from "../../formats/site-urls.ts";
import type { View } from "../../model/gate/view.ts";

export interface TierPage {
  /** The code of an advice: only the items that have it are listed. */
  step?: string;
  offset?: number;
}

export async function reportTiers(
  items: AsyncIterable<View<"item">>,
  urls: SiteUrls,
  { step, offset = 0 }: TierPage = {},
): Promise<{ ready: number; tiers: TierReport }> {
  const tiers: TierReport = { metadata: {}, content: {}, steps: [], items: [], total: 0 };
  let ready = 0;
  for await (const item of items) {
    ready++;
    const { metadata, content } = europeanaTiersOf(item, urls);
    const contentKey = content.tier ?? "unknown";
    tiers.metadata[metadata.tier] = (tiers.metadata[metadata.tier] ?? 0) + 1;
    tiers.content[contentKey] = (tiers.content[contentKey] ?? 0) + 1;
    const advice = [metadata.advice, content.advice].filter((each) => each !== null);
    for (const each of advice) {
      const counted = tiers.steps.find(({ message }) => message === each.message);
      if (counted) counted.count++;
      else tiers.steps.push({ ...each, count: 1 });
    }
    if (step && !advice.some(({ code }) => code === step)) continue;
    const isOnPage = tiers.total >= offset && tiers.items.length < RATED_PER_PAGE;
    if (isOnPage) tiers.items.push({ id: item.id, code: item.code, title: item.title, metadata, content });
    tiers.total++;
  }
  tiers.steps.sort((a, b) => b.count - a.count);
  return { ready, tiers };
}
