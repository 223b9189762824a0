import { useQueries } from "@tanstack/react-query";
import { useState } from "react";
import {
  Button,
  isTextDropItem,
  type Key,
  Tree,
  TreeItem,
  TreeItemContent,
  useDragAndDrop,
} from "react-aria-components";
import { selectionSchema } from "../../../src/api/schemas.ts";
import { type HierarchyNode, searchApi } from "../../../src/api/search.ts";
import { apiQuery } from "../../api/hooks.ts";
import { useSession } from "../../app/session.ts";
import { Icon } from "../../design/icon.tsx";
import { t } from "../../language/words.ts";
import { moveTo, SELECTION_DRAG_TYPE } from "../../selection/move.tsx";

const PAGE_SIZE = 100;
const MORE_KEY_PREFIX = "more:";

interface Props {
  current: string | undefined;
  /** The ids of the records above the current one, which start open. */
  ancestorIds: string[];
  onChoose(id: string): void;
}

/** Collections and groupings. A branch is loaded when it is opened, a page at a time. */
export function HierarchyTree({ current, ancestorIds, onChoose }: Props) {
  const { institute, can } = useSession();
  const [toggled, setToggled] = useState<ReadonlyMap<Key, boolean>>(new Map());
  const [pageCounts, setPageCounts] = useState<Record<string, number>>({});
  const candidateIds = new Set([...ancestorIds, ...toggled.keys()]);
  const expandedIds = [...candidateIds].filter((id) => toggled.get(id) ?? true).map(String);
  const pageRequests = [...new Set([institute.id, ...expandedIds])].flatMap((id) =>
    Array.from({ length: pageCounts[id] ?? 1 }, (_, page) => ({ id, offset: page * PAGE_SIZE, limit: PAGE_SIZE })),
  );
  const pages = useQueries({ queries: pageRequests.map((input) => apiQuery(searchApi.branches, input)) }).map(
    ({ data }) => data,
  );
  const labelOf = (id: Key) =>
    pages.flatMap((page) => page?.branches ?? []).find((branch) => branch.id === id)?.label ?? "";

  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) =>
      [...keys].map((id) => ({ [SELECTION_DRAG_TYPE]: JSON.stringify({ ids: [id] }), "text/plain": labelOf(id) })),
    acceptedDragTypes: [SELECTION_DRAG_TYPE],
    getAllowedDropOperations: () => ["move"],
    shouldAcceptItemDrop: ({ key }) => !String(key).startsWith(MORE_KEY_PREFIX),
    async onItemDrop({ items, target }) {
      const dragged = await items.find(isTextDropItem)?.getText(SELECTION_DRAG_TYPE);
      if (dragged)
        await moveTo(selectionSchema.parse(JSON.parse(dragged)), {
          id: String(target.key),
          label: labelOf(target.key),
        });
    },
  });

  const renderNode = ({ id, kind, label, approved, hasBranches }: HierarchyNode) => (
    <TreeItem key={id} id={id} textValue={label} hasChildItems={hasBranches} className="branch">
      <TreeItemContent>
        {hasBranches ? (
          <Button slot="chevron" className="tree-chevron">
            <Icon name="right" />
          </Button>
        ) : (
          <span className="tree-chevron" />
        )}
        <span className="truncate" title={label}>
          {label}
        </span>
        {!approved && <span className="badge">{t("Draft")}</span>}
        <Button slot="drag" className="drag-handle" isDisabled={kind !== "grouping" || !can("cataloguer")}>
          <Icon name="grip" />
        </Button>
      </TreeItemContent>
      {expandedIds.includes(id) && renderChildren(id)}
    </TreeItem>
  );

  function renderChildren(id: string) {
    const loaded = pages.filter((_, index) => pageRequests[index]?.id === id);
    const branches = loaded.flatMap((page) => page?.branches ?? []);
    const remaining = (loaded[0]?.total ?? 0) - branches.length;
    const more = (
      <TreeItem key={MORE_KEY_PREFIX} id={MORE_KEY_PREFIX + id} textValue={t("Show more")} className="branch muted">
        <TreeItemContent>
          <span className="tree-chevron" /> {t("Show more ({count, number})", { count: remaining })}
          <Button slot="drag" className="drag-handle" isDisabled />
        </TreeItemContent>
      </TreeItem>
    );
    return [...branches.map(renderNode), ...(remaining > 0 ? [more] : [])];
  }

  function choose(key: string) {
    const parent = key.slice(MORE_KEY_PREFIX.length);
    if (key.startsWith(MORE_KEY_PREFIX)) setPageCounts({ ...pageCounts, [parent]: (pageCounts[parent] ?? 1) + 1 });
    else onChoose(key);
  }

  if (!pages[0]?.total) return null;
  return (
    <Tree
      aria-label={t("Collections and folders")}
      className="tree"
      selectionMode="single"
      selectedKeys={current ? [current] : []}
      onSelectionChange={(keys) => [...keys].map(String).forEach(choose)}
      expandedKeys={expandedIds}
      onExpandedChange={(keys) => {
        const next = new Map(toggled);
        for (const id of [...expandedIds, ...keys]) next.set(id, keys.has(id));
        setToggled(next);
      }}
      dragAndDropHooks={dragAndDropHooks}
    >
      {renderChildren(institute.id)}
    </Tree>
  );
}
