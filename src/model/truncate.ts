/** At most about `length` characters on one line, cut between words where there are any. */
export function truncate(text: string, length: number): string {
  const line = text.replace(/\s{2,}|[^\S ]/g, " ").trim();
  if (line.length <= length) return line;
  const cut = line.slice(0, length).replace(/[\ud800-\udbff]$/, "");
  return `${cut.replace(/[\s,;:.]+\S{0,20}$/, "")}…`;
}
