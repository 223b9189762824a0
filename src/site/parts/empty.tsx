import { usePageContext } from "../page-context.ts";

const commands = "fototeca import plates.csv --images scans --approve\nfototeca demo";

export function EmptyCatalogue() {
  const { words } = usePageContext();
  return (
    <section className="empty">
      <h2>{words.emptyTitle}</h2>
      <p>{words.emptyText}</p>
      <pre>{commands}</pre>
    </section>
  );
}
