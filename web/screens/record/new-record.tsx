import { useState } from "react";
import { profilesApi } from "../../../src/api/profiles.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import type { Elements } from "../../../src/model/elements/declare.ts";
import { isKind, isPhysicalKind, type Kind, parentKinds } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView, View } from "../../../src/model/gate/view.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { formatList, labelFor } from "../../design/format.ts";
import { newTitleFor, nounFor } from "../../design/kind-words.ts";
import { QueryStatus } from "../../design/notices.tsx";
import { Page, useTitle } from "../../design/page.tsx";
import type { Inheritance } from "../../form/fields/fields.tsx";
import { RecordPicker } from "../../form/fields/picker.tsx";
import { cacheLinkedLabels } from "../../form/label-cache.ts";
import { useProfile } from "../../form/use-profile.ts";
import { t } from "../../language/words.ts";
import { useSearch } from "../catalogue/search-state.ts";
import { Breadcrumbs } from "./breadcrumbs.tsx";
import { CardEditor } from "./card/card-editor.tsx";
import { newCardId } from "./card/draft-store.ts";
import { RecordEditor } from "./editor.tsx";
import { ItemViewer } from "./item-viewer.tsx";
import { RecordLayout } from "./record-layout.tsx";

const referenceTo = (view: StaffView) => ({ id: view.id, kind: view.kind, label: labelFor(view) });

/** What a new record will inherit under this one. */
function inheritanceFrom(parent: StaffView): Inheritance {
  const elements: Elements = elementsOf[parent.kind];
  const own = Object.entries(fieldsOf(parent.document)).filter(([name]) => elements[name]?.inherited);
  return {
    inherited: { ...parent.inherited, ...Object.fromEntries(own) },
    inheritedFrom: { ...parent.inheritedFrom, ...Object.fromEntries(own.map(([name]) => [name, referenceTo(parent)])) },
  };
}

function ChooseParent({ kind }: { kind: Kind }) {
  const { urlInSearch, change } = useSearch();
  const { institute, can } = useSession();
  const collections = useApiQuery(searchApi.branches, { id: institute.id, limit: 12 }).data?.branches ?? [];
  return (
    <Page
      title={newTitleFor(kind)}
      intro={t("Choose the {nouns} that it belongs to.", {
        nouns: formatList(parentKinds[kind].map(nounFor), "disjunction"),
      })}
    >
      <div className="stack">
        <RecordPicker
          autoFocus
          kinds={parentKinds[kind]}
          labelProps={{ "aria-label": t("Belongs to") }}
          onPick={({ id }) => change({ under: id }, { replace: true })}
        />
        <div className="row">
          {!isPhysicalKind(kind) &&
            collections.map(({ id, label }) => (
              <Link key={id} className="button" to={urlInSearch(`/new/${kind}`, { under: id })}>
                {label}
              </Link>
            ))}
          {can("cataloguer") && (
            <Link className="button quiet" to="/new/collection">
              {t("New collection")}
            </Link>
          )}
        </div>
      </div>
    </Page>
  );
}

/** A new item, before anything is typed into it. */
function blankItemUnder(parent: StaffView): View {
  const { inherited, inheritedFrom } = inheritanceFrom(parent);
  const { creators, copyright } = parent;
  return {
    ...parent,
    kind: "item",
    document: {},
    code: null,
    date: null,
    creators,
    copyright,
    inherited,
    inheritedFrom,
  };
}

/** `?draft=` tells the new items of one sitting apart, so that each keeps its typing until it is saved. */
function NewCard({ parent, parentView, profile: name }: { parent: string; parentView?: StaffView; profile: string }) {
  const { parameters, urlInSearch, change } = useSearch();
  const { profile, query } = useProfile(name);
  if (!profile) return <QueryStatus for={query} />;
  const cardId = newCardId(parent, parameters.get("draft") ?? "first");
  const addAnother = () => change({ draft: Math.random().toString(36).slice(2) }, { replace: true });
  return (
    <CardEditor
      key={cardId}
      cardId={cardId}
      profile={profile}
      blankView={parentView && blankItemUnder(parentView)}
      next={{ label: t("Save and add another"), go: addAnother }}
      open={(id) => navigate(urlInSearch(`/records/${id}`, { draft: null }), { replace: true })}
    />
  );
}

function NewRecord({ kind, parent }: { kind: Kind; parent: string | null }) {
  const { urlInSearch } = useSearch();
  const { can } = useSession();
  const [createdCount, setCreatedCount] = useState(0);
  // A contributor may put a draft in a collection without reading that collection's record.
  const parentQuery = useApiQuery(
    recordsApi.get,
    { id: parent ?? "" },
    { enabled: parent !== null && (can("cataloguer") || isPhysicalKind(kind)) },
  );
  const profileQuery = useApiQuery(profilesApi.inForce, { id: parent ?? "" }, { enabled: parent !== null });
  const title = newTitleFor(kind);
  useTitle(title);
  if (parentQuery.isEnabled && !parentQuery.data) return <QueryStatus for={parentQuery} />;
  // Wait for a fresh answer: a cached profile could fill the form with outdated defaults.
  if (profileQuery.isEnabled && !(profileQuery.data && profileQuery.isFetchedAfterMount))
    return <QueryStatus for={profileQuery} />;
  const view = parentQuery.data?.view;
  if (view) cacheLinkedLabels(view);
  const isAggregate = kind === "collection" || kind === "grouping";
  const breadcrumbs = <Breadcrumbs ancestors={view ? [...view.ancestors, referenceTo(view)] : []} />;
  const profile = profileQuery.data?.name ?? "sepiades";
  const addAnother = { label: t("Save and add another"), go: () => setCreatedCount(createdCount + 1) };
  if (kind === "item" && parent)
    return (
      <RecordLayout breadcrumbs={breadcrumbs}>
        <NewCard parent={parent} parentView={view} profile={profile} />
      </RecordLayout>
    );
  return (
    <RecordLayout breadcrumbs={breadcrumbs} picture={view?.kind === "item" && <ItemViewer item={view} part="" />}>
      <RecordEditor
        key={createdCount}
        target={{ kind, parent }}
        profile={profile}
        item={view}
        inheritance={view && inheritanceFrom(view)}
        header={<h1>{title}</h1>}
        next={kind === "collection" ? undefined : addAnother}
        onSaved={({ view: { id } }) =>
          navigate(urlInSearch(`/records/${id}`, isAggregate ? { in: id } : {}), { replace: true })
        }
      />
    </RecordLayout>
  );
}

/** `?under=` names the parent; without it, the collection or grouping that the list showed. */
export function NewRecordScreen({ pathParameter: kind }: { pathParameter: string }) {
  const { parameters } = useSearch();
  const { institute } = useSession();
  if (!isKind(kind)) return <Page title={t("Nothing here")}>{t("There is no such kind of record.")}</Page>;
  const allowedParents = parentKinds[kind];
  if (allowedParents.length === 0) return <NewRecord key={kind} kind={kind} parent={null} />;
  const parentInUrl = parameters.get("under") ?? parameters.get("in");
  const parent = allowedParents.includes("institute") ? institute.id : parentInUrl;
  if (!parent) return <ChooseParent kind={kind} />;
  return <NewRecord key={kind + parent} kind={kind} parent={parent} />;
}
