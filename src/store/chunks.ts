/** Splits a list so that no statement has more parameters than a database takes. */
export function* chunksOf<Item>(items: readonly Item[], size = 500): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export async function inChunks<Item, Row>(items: readonly Item[], query: (chunk: Item[]) => Promise<Row[]>) {
  const rows: Row[][] = [];
  for (const chunk of chunksOf(items)) rows.push(await query(chunk));
  return rows.flat();
}
