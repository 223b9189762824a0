import { readableIdsAmong, requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { staffReader } from "../records/read/reader.ts";

export async function listStoriesShowing(staff: StaffContext, { id }: { id: string }) {
  await requireReadable(staff, [id]);
  const reader = staffReader(staff.catalogue);
  const item = await reader.view(id);
  const stories = item ? await reader.storiesShowing(item) : [];
  const storyIds = stories.map((story) => story.id);
  const readable = await readableIdsAmong(staff, storyIds, "read");
  return stories
    .filter((story) => readable.has(story.id))
    .map((story) => ({ id: story.id, title: story.title ?? "", isPublic: story.access.record }));
}
