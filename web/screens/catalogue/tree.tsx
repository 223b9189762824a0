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
import { formatNumber } from "../../design/format.ts";
import { Icon } from "../../design/icon.tsx";
import { moveTo, SELECTION_DRAG_TYPE } from "../../selection/move.tsx";

const PAGE_SIZE = 100;
const MORE = "more:";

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
  const open = [...new Set([...ancestorIds, ...toggled.keys()])].filter((id) => toggled.get(id) ?? true).map(String);
  const wanted = [...new Set([institute.id, ...open])].flatMap((id) =>
    Array.from({ length: pageCounts[id] ?? 1 }, (_, page) => ({ id, offset: page * PAGE_SIZE, limit: PAGE_SIZE })),
  );
  const pages = useQueries({ queries: wanted.map((input) => apiQuery(searchApi.branches, input)) }).map(
    ({ data }) => data,
  );
  const labelOf = (id: Key) =>
    pages.flatMap((page) => page?.branches ?? []).find((branch) => branch.id === id)?.label ?? "";

  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) =>
      [...keys].map((id) => ({ [SELECTION_DRAG_TYPE]: JSON.stringify({ ids: [id] }), "text/plain": labelOf(id) })),
    acceptedDragTypes: [SELECTION_DRAG_TYPE],
    getAllowedDropOperations: () => ["move"],
    shouldAcceptItemDrop: ({ key }) => !String(key).startsWith(MORE),
    async onItemDrop({ items, target }) {
      const dragged = await items.find(isTextDropItem)?.getText(SELECTION_DRAG_TYPE);
      if (dragged)
        await moveTo(selectionSchema.parse(JSON.parse(dragged)), {
          id: String(target.key),
          label: labelOf(target.key),
        });
    },
  });

  const item = ({ id, kind, label, approved, hasBranches }: HierarchyNode) => (
    <TreeItem key={id} id={id} textValue={label} hasChildItems={hasBranches} className="branch">
      <TreeItemContent>
        {hasBranches ? (
          <Button slot="chevron" className="twisty">
            <Icon name="right" />
          </Button>
        ) : (
          <span className="twisty" />
        )}
        <span className="clipped" title={label}>
          {label}
        </span>
        {!approved && <span className="badge">Draft</span>}
        <Button slot="drag" className="grip" isDisabled={kind !== "grouping" || !can("cataloguer")}>
          <Icon name="grip" />
        </Button>
      </TreeItemContent>
      {open.includes(id) && itemsUnder(id)}
    </TreeItem>
  );

  function itemsUnder(id: string) {
    const loaded = pages.filter((_, index) => wanted[index]?.id === id);
    const branches = loaded.flatMap((page) => page?.branches ?? []);
    const left = (loaded[0]?.total ?? 0) - branches.length;
    const more = (
      <TreeItem key={MORE} id={MORE + id} textValue="Show more" className="branch aside">
        <TreeItemContent>
          <span className="twisty" /> Show more ({formatNumber(left)})
          <Button slot="drag" className="grip" isDisabled />
        </TreeItemContent>
      </TreeItem>
    );
    return [...branches.map(item), ...(left > 0 ? [more] : [])];
  }

  function choose(key: string) {
    const parent = key.slice(MORE.length);
    if (key.startsWith(MORE)) setPageCounts({ ...pageCounts, [parent]: (pageCounts[parent] ?? 1) + 1 });
    else onChoose(key);
  }

  if (!pages[0]?.total) return null;
  return (
    <Tree
      aria-label="Collections and groupings"
      className="tree"
      selectionMode="single"
      selectedKeys={current ? [current] : []}
      onSelectionChange={(keys) => [...keys].map(String).forEach(choose)}
      expandedKeys={open}
      onExpandedChange={(keys) =>
        setToggled(new Map([...toggled, ...[...open, ...keys].map((id) => [id, keys.has(id)] as const)]))
      }
      dragAndDropHooks={dragAndDropHooks}
    >
      {itemsUnder(institute.id)}
    </Tree>
  );
}
