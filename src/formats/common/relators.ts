/** MARC relator codes, which EAD uses too, and the abbreviations of older cataloguing rules. */
const RELATORS = new Map(
  Object.entries({
    pht: "photographer",
    photog: "photographer",
    cre: "creator",
    prt: "printer",
    pbl: "publisher",
    col: "collector",
    dpc: "depicted",
    cur: "curator",
    own: "owner",
    fmo: "previous owner",
    "former owner": "previous owner",
    cph: "copyright holder",
    dnr: "donor",
    dpt: "depositor",
    sll: "seller",
    art: "artist",
    aut: "author",
    ctb: "contributor",
    arc: "architect",
    egr: "engraver",
    ltg: "lithographer",
    ill: "illustrator",
    edt: "edited by",
    scl: "sculptor",
    att: "attributed",
  }),
);

/** The term for a code, a code's address, or a term with its punctuation. */
export function relatorTerm(relator: string): string {
  const term = relator.replace(/^https?:.*\/|[\s.,;]+$/g, "").replace(/ \([a-z]{3}\)$/, "");
  return RELATORS.get(term.toLowerCase()) ?? term;
}
