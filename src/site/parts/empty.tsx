import { usePageContext } from "../page-context.ts";

const commands = "fototeca import plates.csv --images scans --approve\nfototeca demo";

/** Where owners may register, it is they who see this, and they have no command line. */
export function EmptyCatalogue() {
  const { words, institute } = usePageContext();
  return (
    <section className="empty">
      <h2>{words.emptyTitle}</h2>
      {!institute?.document.site?.registration && (
        <>
          <p>{words.emptyText}</p>
          <pre>{commands}</pre>
        </>
      )}
    </section>
  );
}
