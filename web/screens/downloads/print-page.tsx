import "./print.css";
import { type CSSProperties, type ReactNode, useState } from "react";
import { downloadsApi, type PrintedItem } from "../../../src/api/downloads.ts";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { loadPrintSelection } from "./print-settings.ts";
import { type Grid, papers } from "./stationery.ts";

type RenderItems = (items: PrintedItem[]) => ReactNode;

const NothingToPrint = () => (
  <EmptyState title={t("Nothing to print")} action={<Link to="/catalogue">{t("Go to the catalogue")}</Link>}>
    {t("Select some items in the catalogue, then choose “Download or print”.")}
  </EmptyState>
);

function SelectedItems({ selection, children }: { selection: RecordSelection; children: RenderItems }) {
  const items = useApiQuery(downloadsApi.printedItems, { selection });
  if (!items.data) return <QueryStatus for={items} />;
  return items.data.length > 0 ? children(items.data) : <NothingToPrint />;
}

/** A screen that prints the items that were selected in the catalogue. */
export function PrintPage({ title, intro, children }: { title: string; intro: string; children: RenderItems }) {
  const [selection] = useState(loadPrintSelection);
  return (
    <Page title={title} intro={intro}>
      {selection ? <SelectedItems selection={selection}>{children}</SelectedItems> : <NothingToPrint />}
    </Page>
  );
}

/** The settings, with the button that prints. A picture that is still loading would be printed blank. */
export function PrintControls({ summary, children }: { summary: string; children: ReactNode }) {
  const [isLoading, setLoading] = useState(false);
  async function printWhenLoaded() {
    setLoading(true);
    await Promise.allSettled([...document.images].map((image) => image.complete || image.decode()));
    setLoading(false);
    print();
  }
  return (
    <div className="print-controls">
      {children}
      <div className="row">
        <Button tone="primary" isPending={isLoading} onPress={printWhenLoaded}>
          {t("Print")}
        </Button>
        <span className="muted" role="status">
          {summary}
        </span>
      </div>
    </div>
  );
}

export const pageCountOf = (cellCount: number, { columns, rows }: Grid) => Math.ceil(cellCount / (columns * rows));

interface SheetsProps {
  grid: Grid;
  cells: ReactNode[];
  className?: string;
  /** Printed at the top of each page, with its number. */
  heading?: string;
}

/** The pages at their true size, the same on screen as on paper. */
export function Sheets({ grid, cells, className = "", heading }: SheetsProps) {
  const { paper, columns, rows, width, height, columnGap } = grid;
  const perPage = columns * rows;
  const pageNumbers = Array.from({ length: pageCountOf(cells.length, grid) }, (_, index) => index + 1);
  const style: CSSProperties = {
    width: `${papers[paper].width}mm`,
    height: `${papers[paper].height}mm`,
    gridTemplate: `repeat(${rows}, ${height}mm) / repeat(${columns}, ${width}mm)`,
    columnGap: `${columnGap}mm`,
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a narrow screen it scrolls, which must work by keyboard.
    <section className={`paper-sheets ${className}`} data-paper={paper} aria-label={t("Preview")} tabIndex={0}>
      {pageNumbers.map((number) => (
        <div key={number} className="paper-sheet" style={style}>
          {heading !== undefined && (
            <p className="paper-heading">
              <span>{heading}</span>
              <span>{t("{number} of {count}", { number, count: pageNumbers.length })}</span>
            </p>
          )}
          {cells.slice((number - 1) * perPage, number * perPage)}
        </div>
      ))}
    </section>
  );
}
