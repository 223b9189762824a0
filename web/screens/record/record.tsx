import { useEffect, useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { nounFor } from "../../design/kind-words.ts";
import { QueryStatus } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { useProfile } from "../../form/use-profile.ts";
import { t } from "../../language/words.ts";
import { useSearch } from "../catalogue/search-state.ts";
import { Breadcrumbs } from "./breadcrumbs.tsx";
import { CardEditor } from "./card/card-editor.tsx";
import { RecordEditor } from "./editor.tsx";
import { Filmstrip } from "./filmstrip.tsx";
import { ItemViewer, imageTypeOf } from "./item-viewer.tsx";
import { recordPanels } from "./panels.ts";
import { RecordLayout } from "./record-layout.tsx";
import { type Sitting, useSitting } from "./sitting.ts";

interface Steps {
  previous?(): void;
  next?(): void;
}

/** An original or scan is called as in its tab below the picture. */
function typeOf(part: StaffView, item: StaffView): string {
  const image = item.physicalImages.find(({ id }) => id === part.id);
  return image ? imageTypeOf(image) : nounFor(part.kind);
}

function Pager({ sitting: { position, total }, steps }: { sitting: Sitting; steps: Steps }) {
  if (position === undefined) return null;
  return (
    <div className="row record-pager muted">
      {t("{position, number} of {total, number}", { position, total })}
      <Button
        tone="quiet"
        icon="left"
        aria-label={t("Previous record")}
        isDisabled={!steps.previous}
        onPress={steps.previous}
      />
      <Button tone="quiet" icon="right" aria-label={t("Next record")} isDisabled={!steps.next} onPress={steps.next} />
    </div>
  );
}

/** The value, or the last one that there was while it is undefined. */
function useLastDefined<Value extends StaffView | Profile>(value: Value | undefined) {
  const [last, setLast] = useState(value);
  if (value && value !== last) setLast(value);
  return value ?? last;
}

/** The screen of one record. An item gets its card; with `?part=`, the form of one of its physical images. */
export function RecordScreen({ pathParameter: id }: { pathParameter: string }) {
  const { parameters, urlInSearch } = useSearch();
  const partId = parameters.get("part") ?? id;
  const record = useApiQuery(recordsApi.get, { id });
  const part = useApiQuery(recordsApi.get, { id: partId });
  const sitting = useSitting(id);
  const [previousId, nextId] = [sitting.idAt(-1), sitting.idAt(1)];
  const previous = useApiQuery(recordsApi.get, { id: previousId ?? "" }, { enabled: previousId !== undefined });
  useApiQuery(recordsApi.get, { id: nextId ?? "" }, { enabled: nextId !== undefined });
  const view = record.data?.view;
  useTitle(view ? labelFor(view) : t("Record"));
  // A physical image has no screen of its own: it opens as a part of its item.
  const owningItemId = view && isPhysicalKind(view.kind) ? view.ancestors.at(-1)?.id : undefined;
  useEffect(() => {
    if (owningItemId) navigate(urlInSearch(`/records/${owningItemId}`, { part: id }), { replace: true });
    if (view?.kind === "story") navigate(`/stories/${id}`, { replace: true });
  });
  // The next item's card takes keys before it has loaded. Until then it is laid out like the last one.
  const lastView = useLastDefined(view);
  const isLoadingItem = lastView?.kind === "item" && sitting.position !== undefined;
  const frameView = view ?? (isLoadingItem ? lastView : undefined);
  const { profile: ownProfile, query: profileQuery } = useProfile(frameView?.profile ?? "sepiades");
  const profile = useLastDefined(frameView && ownProfile);
  const [hasStarted, setStarted] = useState(false);
  if (!hasStarted && !sitting.isPending) setStarted(true);
  if (!frameView || owningItemId || view?.kind === "story" || (sitting.isPending && !hasStarted))
    return <QueryStatus for={record} />;
  if (!profile) return <QueryStatus for={profileQuery} />;

  const open = (to: string) => navigate(urlInSearch(`/records/${to}`));
  const steps = {
    previous: previousId ? () => open(previousId) : undefined,
    next: nextId ? () => open(nextId) : undefined,
  };
  const next = steps.next && { label: t("Save and next"), go: steps.next };
  const detail = part.data;
  const footer = detail && Object.entries(recordPanels).map(([name, Panel]) => <Panel key={name} {...detail} />);
  const isItem = frameView.kind === "item";
  function form() {
    if (isItem && partId === id && profile)
      return (
        <CardEditor key={id} cardId={id} previous={previous.data?.view} {...{ profile, next, steps, open, footer }} />
      );
    if (!detail || !view) return <QueryStatus for={part} />;
    return (
      <RecordEditor
        key={detail.view.id}
        target={detail.view}
        detail={detail}
        profile={detail.view.profile}
        inheritance={detail.view}
        item={view}
        previous={previous.data?.view}
        next={isItem ? undefined : next}
        header={
          <header>
            <p className="label">{[typeOf(detail.view, view), detail.view.code].filter(Boolean).join(" · ")}</p>
            <h1>{labelFor(view)}</h1>
          </header>
        }
        footer={footer}
      />
    );
  }
  return (
    <RecordLayout
      breadcrumbs={
        <Breadcrumbs ancestors={frameView.ancestors}>
          <Pager sitting={sitting} steps={steps} />
        </Breadcrumbs>
      }
      picture={
        isItem && (
          <>
            {view ? <ItemViewer item={view} part={partId} /> : <div className="item-viewer" />}
            <Filmstrip sitting={sitting} />
          </>
        )
      }
    >
      {form()}
    </RecordLayout>
  );
}

export const InstituteScreen = () => <RecordScreen pathParameter={useSession().institute.id} />;
