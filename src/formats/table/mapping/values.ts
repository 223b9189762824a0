const QUOTED = /'((?:[^'\\]|\\.)*)'(\s*:)?|"((?:[^"\\]|\\.)*)"(\s*:)?/g;

/** Exports from scripts hold `['a', 'b']` or `{"names": ["a"]}`. Gives the values, without the keys. */
function scriptValues(cell: string): string[] | undefined {
  if (!/^[[{].*[\]}]$/s.test(cell) || !/^[\s[\]{},]*$/.test(cell.replace(QUOTED, ""))) return undefined;
  return [...cell.matchAll(QUOTED)].flatMap(([, single, singleKey, double, doubleKey]) =>
    singleKey || doubleKey ? [] : [(single ?? double ?? "").replace(/\\(.)/g, "$1")],
  );
}

const USUAL = ["|", ";", "\n"];

/** Splits at the separator, but not within parentheses. Without one, and beside a comma, at the usual ones. */
export function piecesOf(cell: string, separator?: string): string[] {
  if (separator === "") return [cell];
  const separators = separator === undefined ? USUAL : separator === "," ? [...USUAL, ","] : [separator];
  const [only, second] = separators.filter((each) => cell.includes(each));
  if (only === undefined) return [cell];
  if (second === undefined && !cell.includes("(")) return cell.split(only).map((piece) => piece.trim());
  const paired = cell.split("(").length === cell.split(")").length;
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (let at = 0; at < cell.length; at++) {
    if (paired) depth += Number(cell[at] === "(") - Number(cell[at] === ")");
    const found = depth > 0 ? undefined : separators.find((each) => cell.startsWith(each, at));
    if (found === undefined) continue;
    pieces.push(cell.slice(start, at));
    start = at + found.length;
    at = start - 1;
  }
  return [...pieces, cell.slice(start)].map((piece) => piece.trim());
}

/** The distinct values of a cell that may hold several. */
export function valuesOf(cell: string, separator?: string): string[] {
  const values = (scriptValues(cell) ?? piecesOf(cell, separator)).filter((value) => value !== "" && value !== "NULL");
  return values.length > 1 ? [...new Set(values)] : values;
}

const NOTHING = new Set(["", "[]", "{}", "NULL", "\\N"]);

/** Scripts and databases have their own ways to write nothing. */
export const isBlank = (cell: string) => NOTHING.has(cell);
