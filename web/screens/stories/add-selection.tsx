import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import { searchApi } from "../../../src/api/search.ts";
import type { Block } from "../../../src/model/stories/blocks.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { Notice, QueryStatus } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";
import { blocksFor, MAX_PICTURES_AT_ONCE } from "./block-types.ts";
import { createStory } from "./create-story.ts";
import { inDateOrder } from "./date-order.ts";
import { fetchViews } from "./scans.ts";

const arrangements = [
  { type: "picture", label: t("One after another") },
  { type: "pair", label: t("In pairs") },
  { type: "map", label: t("On a map") },
  { type: "timeline", label: t("On a timeline") },
] as const;

/** The editor adds them to its form, and not to the record, so that they join whatever is still unsaved there. */
const waitingBlocks = new Map<string, Block[]>();

export function takeBlocksFromSelection(story: string): Block[] | undefined {
  const blocks = waitingBlocks.get(story);
  waitingBlocks.delete(story);
  return blocks;
}

async function idsIn(selection: RecordSelection): Promise<string[]> {
  if ("ids" in selection) return selection.ids;
  const { ids } = await callApi(searchApi.ids, selection.query);
  return ids.filter((id) => !selection.except?.includes(id));
}

/** The leading scan of each selected item that has one, with the item's date. */
async function scansIn(selection: RecordSelection) {
  const items = await fetchViews((await idsIn(selection)).slice(0, MAX_PICTURES_AT_ONCE));
  return items.flatMap(({ picture, date }) => (picture ? { scan: picture.file, date } : []));
}

function AddForm({ selection, count, done }: ActionProps) {
  const { institute } = useSession();
  const stories = useApiQuery(searchApi.search, { kind: "story", sort: "title", limit: 200, facetLimit: 0 });
  const scans = useQuery({ queryKey: ["selected scans", selection], queryFn: () => scansIn(selection) });
  const [story, setStory] = useState("");
  const [isAdding, setAdding] = useState(false);
  if (!scans.data) return <QueryStatus for={scans} />;
  const pictures = scans.data;
  if (pictures.length === 0)
    return <Notice tone="caution">{t("A story shows scans, and none of these records has one.")}</Notice>;

  async function add(text: (name: string) => string) {
    const { type } = arrangements.find((each) => each.type === text("arrangement")) ?? arrangements[0];
    setAdding(true);
    const id = story || (await createStory(institute.id, text("title"), "stories"));
    const ordered = type === "timeline" ? inDateOrder(pictures, ({ date }) => [date]) : pictures;
    const ids = ordered.map(({ scan }) => scan);
    waitingBlocks.set(id, blocksFor(type, ids));
    done();
    navigate(`/stories/${id}`);
  }
  const withoutScan = Math.min(count, MAX_PICTURES_AT_ONCE) - pictures.length;
  return (
    <Form
      onSubmit={(text) =>
        add(text)
          .catch(showFailure)
          .finally(() => setAdding(false))
      }
    >
      {count > MAX_PICTURES_AT_ONCE && (
        <Notice tone="caution">
          {t("Only the first {maxPicturesAtOnce} are added.", { maxPicturesAtOnce: MAX_PICTURES_AT_ONCE })}
        </Notice>
      )}
      {withoutScan > 0 && (
        <Notice tone="caution">
          {t("Left out: {withoutScan, plural, one {# record} other {# records}} without a scan.", { withoutScan })}
        </Notice>
      )}
      <Select label={t("Story")} value={story} onChange={({ target }) => setStory(target.value)}>
        <option value="">{t("A new story")}</option>
        {stories.data?.hits.map((hit) => (
          <option key={hit.id} value={hit.id}>
            {labelFor(hit)}
          </option>
        ))}
      </Select>
      {!story && <TextInput label={t("Title")} name="title" required />}
      <Select label={t("Arrangement")} name="arrangement">
        {arrangements.map(({ type, label }) => (
          <option key={type} value={type}>
            {label}
          </option>
        ))}
      </Select>
      <div>
        <Button type="submit" tone="primary" isPending={isAdding}>
          {t("Add {count, plural, one {# picture} other {# pictures}}", { count: pictures.length })}
        </Button>
      </div>
    </Form>
  );
}

export const StoryAction = (props: ActionProps) =>
  props.kind === "item" && (
    <DialogButton label={t("Story…")}>
      {(close) => (
        <Dialog title={t("Add to a story")} onClose={close}>
          <AddForm {...props} />
        </Dialog>
      )}
    </DialogButton>
  );
