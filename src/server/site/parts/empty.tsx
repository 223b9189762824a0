import { useVisit } from "../visit.ts";

const commands = "fototeca import plates.csv --images scans --approve\nfototeca demo";

export function EmptyCatalogue() {
  const { words } = useVisit();
  return (
    <section className="empty">
      <h2>{words.emptyTitle}</h2>
      <p>{words.emptyText}</p>
      <pre>{commands}</pre>
    </section>
  );
}
