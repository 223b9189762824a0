// Model-written word lists. They are incomplete, so a rule may miss a fault or offer no fix.
import { wordList } from "./text-rule.ts";

const abbreviations = wordList(`
  qld vic tas aust mt mts st sts rd ave av blvd tce pde hwy cres dr ln pl sq pt ft co cos ltd pty inc corp bros dept
  depts govt assn assoc soc univ inst bldg bldgs mfg hosp stn sta rwy ry jr sr jnr snr esq rev revd hon prof capt col
  gen maj lt lieut sgt cpl pte supt insp gov pres sen ald mr mrs ms messrs mme no nos vol vols ed eds pp fig etc ca
  approx vs viz cf eg ie incl misc unid cnr opp neg photog temp const constr ext elev cm mm km in lb lbs oz yds yrs mi
  jan feb mar apr jun jul aug sep sept oct nov dec ont que sask alta calif colo conn fla ida mass mich minn mont neb
  nev okla ore oreg penn penna tenn tex wash wis wyo ariz pa va ga md ky mo geo wm chas thos jas robt regt batt div`);

/** Whether a full stop after this word belongs to the word. */
export const isAbbreviation = (word: string) => /^\p{L}$|\.\p{L}/u.test(word) || abbreviations.has(word.toLowerCase());

/** Names that are seldom a surname's or a place's first word. */
export const givenNames = wordList(`
  Ada Agnes Alan Albert Alexander Alfred Alice Amy Andrew Ann Anna Anne Annie Anthony Archibald Arthur Barbara Benjamin
  Bernard Betty Brian Bruce Carl Caroline Catherine Charles Charlotte Christopher Clara Colin Daniel David Donald Doris
  Dorothy Edgar Edith Edmund Edward Edwin Eleanor Eliza Elizabeth Ellen Elsie Emily Emma Eric Ernest Ethel Florence
  Frances Francis Frank Fred Frederick Geoffrey George Gertrude Grace Harold Harriet Harry Helen Henry Herbert Horace
  Hugh Ian Isaac Isabel Jack Jacob James Jane Jean Jessie Joan John Joseph Julia Julius Kate Kathleen Keith Kenneth
  Lance Laura Leonard Louis Louisa Lucy Mabel Margaret Maria Marion Martha Mary Matthew Maud Michael Nicholas Norman
  Olive Oscar Patrick Paul Percy Peter Philip Ralph Raymond Reginald Richard Robert Rodney Ronald Ruth Samuel Sarah
  Stephen Stuart Susan Thomas Tom Walter William`);

export const towns = wordList(`
  Brisbane Bundaberg Cairns Gympie Ipswich Longreach Maryborough Melbourne Rockhampton Sydney Toowoomba Townsville`);

export const TERM_OF_ADDRESS =
  "(?:Mrs|Mr|Ms|Miss|Dr|Doctor|Prof|Professor|Reverend|Revd|Rev|Father|Fr|Sister|Mother|Brother|Bishop|Archbishop|Pastor|" +
  "Sir|Dame|Lady|Lord|Hon|Judge|Captain|Capt|Colonel|Col|Major|Maj|General|Gen|Lieutenant|Lt|Sergeant|Sgt|Corporal|Private|Pte)";

/** Words that show a name to be a body's or a thing's, not a person's. */
export const NOT_A_PERSON =
  /&|\b(?:and|of|the|co|ltd|pty|studios?|bros|army|navy|air|force|forces|government|dept|department|office|council|shire|club|college|school|university|society|association|union|league|company|church|cathedral|hall|hotel|hospital|library|museum|memorial|gallery|bank|building|station|depot|railways?|railroad|yards?|lines?|bridge|house|park|street|road|river|creek|mine|mill|store|band|team|camp|courier|mail|sun|times|herald|news|post|press|telegraph|bulletin|chronicle|family|collection|estate|trust|festival|conference|box)\b/i;

export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

interface State {
  name: string;
  /** As appendix A.3 abbreviates it. */
  short: string;
}

const states: State[] = [
  { name: "Queensland", short: "Qld." },
  { name: "New South Wales", short: "N.S.W." },
  { name: "Victoria", short: "Vic." },
  { name: "Tasmania", short: "Tas." },
  { name: "Northern Territory", short: "N.T." },
  { name: "South Australia", short: "S. Aust." },
  { name: "Western Australia", short: "W.A." },
  { name: "Australian Capital Territory", short: "A.C.T." },
];

const letters = (text: string) => text.replace(/[.\s]/g, "").toLowerCase();

const statesByLetters = new Map(
  states.flatMap((state) => [state.name, state.short].map((form) => [letters(form), state] as const)),
);

export const australianStateOf = (text: string) => statesByLetters.get(letters(text).replace(/^sa$/, "saust"));

/** Washington, South Africa and the Northwest Territories have these letters too. */
export const couldBeAbroad = (text: string) => /^(?:wa|sa|nt)$/.test(letters(text));
