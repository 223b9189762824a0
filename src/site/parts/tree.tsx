import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { firstHits } from "../paging.ts";
import { DateAndCount } from "./covers.tsx";
import { headingLanguageOf, headingOf } from "./labels.ts";

interface GroupingNode {
  view: View;
  items: number;
  /** How many groupings stand directly under it, listed or not. */
  groupings: number;
  branches: GroupingNode[];
}

/** Past these limits a branch links to its own page, where the tree goes on. */
const TREE_LIMITS = { underEach: 12, inAll: 100 };

export const groupingsUnder = (id: string) => ({ kinds: ["grouping"], parent: id, sort: "code" }) as const;

/** The trees under these records, loaded breadth first, so that the limits cut deep levels and not later siblings. */
export async function loadTrees(reader: PublicReader, roots: View[]): Promise<GroupingNode[]> {
  const emptyNode = (view: View): GroupingNode => ({ view, items: 0, groupings: 0, branches: [] });
  const trees = roots.map(emptyNode);
  const queue = [...trees];
  for (const branch of queue) {
    const limit = Math.min(TREE_LIMITS.underEach, trees.length + TREE_LIMITS.inAll - queue.length);
    const { total, hits } = await firstHits(reader, groupingsUnder(branch.view.id), limit);
    branch.items = (await firstHits(reader, { within: branch.view.id }, 0)).total;
    branch.groupings = total;
    branch.branches = hits.map(emptyNode);
    queue.push(...branch.branches);
  }
  return trees;
}

export function Subtree({ of }: { of: GroupingNode }) {
  const { links, words, count } = usePageContext();
  return (
    <>
      <Tree branches={of.branches} />
      {of.groupings > of.branches.length && (
        <a className="more-link" href={`${links.record(of.view.id)}#structure`}>
          {count(of.groupings, words.groupingCount)}
        </a>
      )}
    </>
  );
}

export function Tree({ branches }: { branches: GroupingNode[] }) {
  const context = usePageContext();
  if (branches.length === 0) return null;
  return (
    <ul className="tree">
      {branches.map((branch) => (
        <li key={branch.view.id}>
          <div className="branch">
            <a href={context.links.record(branch.view.id)} lang={headingLanguageOf(branch.view, context)}>
              {branch.view.title && branch.view.code && <span className="code">{branch.view.code} </span>}
              {headingOf(branch.view, context)}
            </a>
            <DateAndCount view={branch.view} items={branch.items} />
          </div>
          <Subtree of={branch} />
        </li>
      ))}
    </ul>
  );
}
