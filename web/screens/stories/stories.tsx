import "./stories.css";
import { useState } from "react";
import { searchApi } from "../../../src/api/search.ts";
import { storyPlacements } from "../../../src/model/elements/story.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { scansOf } from "../../../src/model/stories/blocks.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { rich, t } from "../../language/words.ts";
import { createStory } from "./create-story.ts";
import { isPublicScan, type Scans, useScans } from "./scans.ts";
import { placementLabels } from "./story-details.tsx";

const STORIES_PER_PAGE = 25;

function NewStoryDialog({ isPage, onClose }: { isPage: boolean; onClose(): void }) {
  const { institute } = useSession();
  const [isCreating, setCreating] = useState(false);
  async function create(text: (name: string) => string) {
    setCreating(true);
    const placement = storyPlacements.match(text("placement")) ?? "stories";
    navigate(`/stories/${await createStory(institute.id, text("title"), placement)}`);
  }
  return (
    <Dialog title={isPage ? t("New page") : t("New story")} onClose={onClose}>
      <Form
        onSubmit={(text) =>
          create(text)
            .catch(showFailure)
            .finally(() => setCreating(false))
        }
      >
        <TextInput
          label={t("Title")}
          name="title"
          required
          autoFocus
          placeholder={isPage ? t("Such as Visiting") : undefined}
        />
        {isPage && (
          <Select label={t("Linked from")} name="placement">
            <option value="navigation">{t("The navigation, at the top of every page")}</option>
            <option value="footer">{t("The footer")}</option>
          </Select>
        )}
        <p className="muted">{t("It is a draft until it is published.")}</p>
        <div>
          <Button type="submit" tone="primary" isPending={isCreating}>
            {t("Start writing")}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

function StoryRow({ view, scans }: { view: StaffView<"story">; scans: Scans }) {
  const shown = scansOf(view.document).flatMap((id) => scans.get(id) ?? []);
  const hidden = shown.filter((scan) => !isPublicScan(scan));
  const { placement = "stories" } = view.document;
  const facts = [
    placement === "stories" ? view.date?.text : placementLabels[placement],
    shown.length > 0 && t("{count, plural, one {# picture} other {# pictures}}", { count: shown.length }),
  ];
  return (
    <li>
      <Thumbnail picture={shown[0]?.file.picture ?? null} />
      <div>
        <h2>
          <Link to={`/stories/${view.id}`}>{labelFor(view)}</Link>
        </h2>
        <p className="muted">{facts.filter(Boolean).join(" · ")}</p>
        <div className="row">
          <VisibilityBadge view={view} />
          {hidden.length > 0 && (
            <span className="badge caution">
              {t("{count, plural, one {# picture} other {# pictures}} not public", { count: hidden.length })}
            </span>
          )}
        </div>
      </div>
    </li>
  );
}

export function StoriesScreen() {
  const [offset, setOffset] = useState(0);
  const request = { kind: "story", sort: "date", descending: true, offset, limit: STORIES_PER_PAGE } as const;
  const found = useApiQuery(searchApi.search, request, { keepPrevious: true });
  const stories = found.data?.hits.filter((view) => view.kind === "story") ?? [];
  const scans = useScans(stories.flatMap(({ document }) => scansOf(document)));
  const total = found.data?.total ?? 0;
  const actions = (
    <>
      <DialogButton label={t("New story…")}>
        {(close) => <NewStoryDialog isPage={false} onClose={close} />}
      </DialogButton>
      <DialogButton label={t("New page…")}>{(close) => <NewStoryDialog isPage onClose={close} />}</DialogButton>
    </>
  );
  return (
    <Page
      title={t("Stories and pages")}
      intro={t(
        "A story is an exhibition on your public site. A page, such as Visiting, is linked from its navigation or footer.",
      )}
      actions={actions}
    >
      {!found.data && <QueryStatus for={found} />}
      {found.data && total === 0 && (
        <EmptyState title={t("No stories yet")}>
          {rich("Begin with New story. Or select pictures in the <link>catalogue</link> and choose Story.", {
            link: <Link to="/catalogue" />,
          })}
        </EmptyState>
      )}
      <ul className="story-list">
        {stories.map((view) => (
          <StoryRow key={view.id} view={view} scans={scans} />
        ))}
      </ul>
      <div className="row">
        {offset > 0 && <Button onPress={() => setOffset(offset - STORIES_PER_PAGE)}>{t("Newer")}</Button>}
        {offset + STORIES_PER_PAGE < total && (
          <Button onPress={() => setOffset(offset + STORIES_PER_PAGE)}>{t("Older")}</Button>
        )}
      </div>
    </Page>
  );
}
