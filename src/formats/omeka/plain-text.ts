const MARKUP = /<\/(p|div|span|a|em|strong|i|b|li|h\d)>|<br\s*\/?>/i;

/** Omeka's editor saves HTML, and its exports do not say which texts are. */
export async function withoutMarkup(text: string): Promise<string> {
  if (!MARKUP.test(text)) return text;
  const { Parser } = await import("htmlparser2");
  let plain = "";
  new Parser({
    ontext(piece) {
      plain += piece.replace(/\s+/g, " ");
    },
    onclosetag(name) {
      if (/^(p|div|li|br|h\d)$/.test(name)) plain += "\n";
    },
  }).end(text);
  return plain.replace(/ ?\n[ \n]*/g, "\n").trim();
}
