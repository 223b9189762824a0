import { recordsApi } from "../../../src/api/records.ts";
import { utcDayOf } from "../../../src/model/gate/restrictions.ts";
import type { Story, StoryPlacement } from "../../../src/model/stories/blocks.ts";
import { callApi } from "../../api/client.ts";
import { formatDay } from "../../design/format.ts";

/** Adds a draft, and returns its id. A story is dated today, so that it is listed first; a plain page has no date. */
export async function createStory(institute: string, title: string, placement: StoryPlacement): Promise<string> {
  const date = placement === "stories" ? { text: formatDay(utcDayOf(new Date())) } : undefined;
  const document: Story = { title, placement, date, blocks: [{ type: "text" }] };
  const { view } = await callApi(recordsApi.create, { kind: "story", parent: institute, document });
  return view.id;
}
