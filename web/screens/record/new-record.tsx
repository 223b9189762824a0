import { useState } from "react";
import { findingApi } from "../../../src/model/api/finding.ts";
import { profilesApi } from "../../../src/model/api/profiles.ts";
import { recordsApi } from "../../../src/model/api/records.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import type { Elements } from "../../../src/model/elements/declare.ts";
import { isKind, isPhysical, type Kind, parentKinds } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApi } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Waiting } from "../../design/notices.tsx";
import { Page, useTitle } from "../../design/page.tsx";
import { labelFor, nounFor } from "../../design/words.ts";
import type { Inheritance } from "../../form/fields/fields.tsx";
import { RecordPicker } from "../../form/fields/picker.tsx";
import { learnNamesIn } from "../../form/names.ts";
import { useSearch } from "../catalogue/search-state.ts";
import { Editor } from "./editor.tsx";
import { Stage } from "./stage.tsx";
import { Trail } from "./trail.tsx";

const referenceTo = (view: StaffView) => ({ id: view.id, kind: view.kind, label: labelFor(view) });

/** What a new record will inherit under this one. */
function handedDownBy(parent: StaffView): Inheritance {
  const elements: Elements = elementsOf[parent.kind];
  const own = Object.entries(fieldsOf(parent.document)).filter(([name]) => elements[name]?.inherited);
  return {
    inherited: { ...parent.inherited, ...Object.fromEntries(own) },
    inheritedFrom: { ...parent.inheritedFrom, ...Object.fromEntries(own.map(([name]) => [name, referenceTo(parent)])) },
  };
}

function ChoosePlace({ kind }: { kind: Kind }) {
  const { addressOf, change } = useSearch();
  const { institute, can } = useSession();
  const collections = useApi(findingApi.branches, { id: institute.id, limit: 12 }).data?.branches ?? [];
  return (
    <Page
      title={`New ${nounFor(kind)}`}
      lede={`Choose the ${parentKinds[kind].map(nounFor).join(" or ")} that it belongs to.`}
    >
      <div className="stack">
        <RecordPicker
          autoFocus
          kinds={parentKinds[kind]}
          labelling={{ "aria-label": "Belongs to" }}
          onPick={({ id }) => change({ under: id }, { replace: true })}
        />
        <div className="row">
          {!isPhysical(kind) &&
            collections.map(({ id, label }) => (
              <Link key={id} className="button" to={addressOf(`/new/${kind}`, { under: id })}>
                {label}
              </Link>
            ))}
          {can("cataloguer") && (
            <Link className="button quiet" to="/new/collection">
              New collection
            </Link>
          )}
        </div>
      </div>
    </Page>
  );
}

function NewRecord({ kind, parent }: { kind: Kind; parent: string | null }) {
  const { addressOf } = useSearch();
  const { can } = useSession();
  const [made, setMade] = useState(0);
  // A contributor may put a draft in a collection without reading that collection's record.
  const above = useApi(
    recordsApi.get,
    { id: parent ?? "" },
    { enabled: parent !== null && (can("cataloguer") || isPhysical(kind)) },
  );
  const inForce = useApi(profilesApi.inForce, { id: parent ?? "" }, { enabled: parent !== null });
  const title = `New ${nounFor(kind)}`;
  useTitle(title);
  if (above.isEnabled && !above.data) return <Waiting for={above} />;
  // The defaults must be those of the profile that holds now.
  if (inForce.isEnabled && !(inForce.data && inForce.isFetchedAfterMount)) return <Waiting for={inForce} />;
  const view = above.data?.view;
  if (view) learnNamesIn(view);
  const isPlace = kind === "collection" || kind === "grouping";
  return (
    <div className={`one${view?.kind === "item" ? " staged" : ""}`}>
      <Trail ancestors={view ? [...view.ancestors, referenceTo(view)] : []} />
      {view?.kind === "item" && <Stage item={view} part="" />}
      <Editor
        key={made}
        subject={{ kind, parent }}
        profile={inForce.data?.name ?? "sepiades"}
        item={view}
        inheritance={view && handedDownBy(view)}
        head={<h1>{title}</h1>}
        next={{ label: "Save and add another", go: () => setMade(made + 1) }}
        onSaved={({ view: { id } }) =>
          navigate(addressOf(`/records/${id}`, isPlace ? { in: id } : {}), { replace: true })
        }
      />
    </div>
  );
}

/** `?under=` names the parent; without it, the collection or grouping that the list showed. */
export function NewRecordScreen({ argument: kind }: { argument: string }) {
  const { parameters } = useSearch();
  const { institute } = useSession();
  if (!isKind(kind)) return <Page title="Nothing here">There is no such kind of record.</Page>;
  const under = parentKinds[kind];
  const parent = under.includes("institute") ? institute.id : (parameters.get("under") ?? parameters.get("in"));
  if (under.length > 0 && !parent) return <ChoosePlace kind={kind} />;
  return <NewRecord key={kind + parent} kind={kind} parent={under.length > 0 ? parent : null} />;
}
