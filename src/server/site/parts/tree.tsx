import type { PublicReader } from "../../../catalogue/read/reader.ts";
import type { View } from "../../../model/gate/view.ts";
import { firstOf } from "../paging.ts";
import { useVisit } from "../visit.ts";
import { Extent } from "./covers.tsx";
import { headingOf } from "./naming.ts";

interface Branch {
  view: View;
  items: number;
  /** How many groupings stand directly under it, listed or not. */
  groupings: number;
  branches: Branch[];
}

/** Past these limits a branch links to its own page, where the tree goes on. */
const LISTED = { underEach: 12, inAll: 100 };

export const groupingsUnder = (id: string) => ({ kinds: ["grouping"], parent: id, sort: "code" }) as const;

/** The trees under these records, level by level, so that the limits cut depth and never a whole neighbour. */
export async function treesOf(reader: PublicReader, roots: View[]): Promise<Branch[]> {
  const sprout = (view: View): Branch => ({ view, items: 0, groupings: 0, branches: [] });
  const trees = roots.map(sprout);
  const queue = [...trees];
  for (const branch of queue) {
    const room = Math.min(LISTED.underEach, trees.length + LISTED.inAll - queue.length);
    const { total, hits } = await firstOf(reader, groupingsUnder(branch.view.id), room);
    branch.items = (await firstOf(reader, { within: branch.view.id }, 0)).total;
    branch.groupings = total;
    branch.branches = hits.map(sprout);
    queue.push(...branch.branches);
  }
  return trees;
}

export function Subtree({ of }: { of: Branch }) {
  const { links, words, count } = useVisit();
  return (
    <>
      <Tree branches={of.branches} />
      {of.groupings > of.branches.length && (
        <a className="onward" href={`${links.record(of.view.id)}#structure`}>
          {count(of.groupings, words.groupingCount)}
        </a>
      )}
    </>
  );
}

export function Tree({ branches }: { branches: Branch[] }) {
  const visit = useVisit();
  if (branches.length === 0) return null;
  return (
    <ul className="tree">
      {branches.map((branch) => (
        <li key={branch.view.id}>
          <div className="branch">
            <a href={visit.links.record(branch.view.id)}>
              {branch.view.title && branch.view.code && <span className="code">{branch.view.code} </span>}
              {headingOf(branch.view, visit)}
            </a>
            <Extent view={branch.view} items={branch.items} />
          </div>
          <Subtree of={branch} />
        </li>
      ))}
    </ul>
  );
}
