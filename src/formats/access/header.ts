// What a column's header has to do with access. The word lists are model-written, in English, Dutch, German, French,
// Spanish, Italian, Portuguese, Catalan, Swedish, Norwegian, Danish, Finnish, Polish and Czech, in that order.
import { searchTokens } from "../../model/search/fold.ts";
import { containing, exactly } from "./word-list.ts";

export interface HeaderMeaning {
  /**
   * `showing`: yes opens the row. `hiding`: yes closes it. `status`: a state of the record. `other`: plainly about
   * something else, such as a loan. `unknown`: nothing can be told from it.
   */
  topic: "showing" | "hiding" | "status" | "other" | "unknown";
  /** Whether it can only be about access, so that a value which is not understood holds the row back. */
  isClear: boolean;
  /** Whether it also names something else, as "Web title" does. */
  isMixed: boolean;
  /** Whether its dates are those on which a restriction ends. */
  namesLimit: boolean;
  /** Whether its numbers are grades, of which nobody can tell the open one. */
  isGraded: boolean;
}

const EMBARGO = `*embarg*, moratori*, *sperrfrist*, *schutzfrist*, closure, karenc*`;

/** These are about access whatever stands beside them. */
const RESTRICTING = `${EMBARGO}, *restri*, confiden*, suppress*, sensitiv*, takedown, withh*, privacy, redact,
  redacted, *beperking*, vertrouwelijk*, afgeschermd, *sperr*, *beschränk*, *einschränk*, vertraulich*, datenschutz*,
  riservat*, riservatezza, sigil?os?o?, *sekretess*, *klausul*, *begränsning*, *begrensning*, *begrænsning*,
  fortrolig*, taushet*, *rajoit*, salassa*, luottamuksel*, *ogranicz*, zastrze*, poufn*, *omezen*, důvěrn*, utajen*`;

const HIDING = `hide, hidden, private, internal, closed, blocked, exclude*, omit, secret, classified, dark, draft, staff,
  offline, withdrawn, deleted, inactive, disabled, hold, gdpr, verberg*, verborgen, geheim*, gesloten, intern, avg,
  privat, ausblenden, ausgeblendet, versteck*, entwurf, dsgvo, privée?, interne, masqu*, cachée?, cacher, brouillon, rgpd,
  ocult*, privad[oa], privacidade?, intern[oa], reservad[oa], borrador, nascost*, nascondi, privato, bozza, rascunho,
  amaga*, dold, dölj, hemlig*, spärr*, skjul*, hemmelig*, spærr*, piilot*, salainen, yksityi*, ukry*, prywatn*, tajn*,
  rodo, skry*, soukrom*, sacred, protected, locked, skjerm*, skyddad, geschützt, protégée?, protegid[oa],
  unntatt, unnta, undtaget, undantag*, *verbot, *verbod`;

/** These reverse a header's meaning: yes under "Permission required" closes, and under "Embargo lifted" it opens. */
const REVERSING = `required, needed, needs?, requires, pending, denied, refused, forbidden, prohibited, banned, ban, verboden,
  vereist, nodig, verboten, untersagt, erforderlich, interdite?, requise?, refusée?, prohibid[oa], vietat[oa], proibid[oa],
  förbjud*, forbudt, kielletty, zakaz*`;
const LIFTED = "lifted, expired, waived, opgeheven, aufgehoben, abgelaufen, levée?";

/** Alone, these are as often about something else: a "View" may be north, and a "Publication" a magazine. */
const AMBIGUOUS =
  exactly(`view, see, display, show, publication, publicatie, publicaci[oó]n?, publicação, pubblicazione,
  website, www, portal, export, post, europeana, weergave, staff, active, dark, harvest, share, release, mostra, ligne, línea, vis, visa, toon, hold`);

/** Phrases that mean something else than their words do. */
const IDIOMS: [RegExp, string][] = [
  [
    containing(`personal (?:data|information), persoonsgegevens, personenbezogen*(?: daten)?, données personnelles,
      datos personales, dati personali, dados pessoais, dades personals, personuppgift*, personopl*, personoppl*,
      henkilötie*, dane osobowe, osobní údaje, (?:do not|dont|not for) use`),
    "confidential",
  ],
  [containing("not before, niet voor, nicht vor, pas avant, no antes"), "embargo until"],
  [containing("droit à l image, persönlichkeitsrecht*, portretrecht*, derechos? de imagen"), "consent"],
  [
    containing(`public (?:domain|art|building), private (?:collection|owner*|view), open (?:shelf|shelves|stor*|air),
      (?:film|spectral|colou?r) sensitivity, sensitivity (?:iso|asa|din), zugang (?:von|durch|am|nr),
      intern(?:al|e)? (?:record |object |item )?(?:number|nummer|no|nr|id|identifier|reference), access (?:method|date|count|format), domaine public, dominio público`),
    "file",
  ],
];

const ACCESS = `access, accessib*, visibility, security, permissions?, clearance, toegang*, toegankelijk*, raadpleeg*,
  zugang, zugangs(?:recht|bedingung|stufe|status|regel)*, zugänglich*, zugriff*, accès, communicab*, consultab*, acceso,
  accesib*, accesso, acesso, acessib*, åtkomst*, tillgäng*, tilgang*, tilgjeng*, adgang*, tilgæng*, pääsy*, saatav*,
  dostęp*, *přístup*, dostupn*`;

const SHOWING = `publish, published, publishable, publishing, public, publicly, publication, show, shown, display,
  displayable, visib*, viewable, view, see, online, web, website, www, internet, opac, portal, live, open, release,
  released, releasable, approved?, approval, cleared, consent*, available, availability, discoverable, searchable,
  share, shareable, expose, harvest, harvestable, sharing, post, export, europeana, online*, internet*, weergeven, weergave, active, enabled, openba*, publice*, gepubliceerd, publiek, publicatie*,
  tonen, toon, zichtba*, vrijg*, toestemming, *öffentlich*, *freigabe*, freigegeben, frei, sichtbar*, anzeigen?,
  publizier*, einwilligung, publi(?:é|ée|er|able|que), diffus*, affich(?:er|age|able), ligne, autoris*, publica[rt]?,
  publicad[oa], publicab*, publicaci[oó]n?, público, mostra*, difusi*, difundi*, autoriz*, línea, pubblic*, publicação,
  divulg*, visível, exibir, disponib*, disponível, offentlig*, publiser*, visa, visas, vis, vises, synlig*, nett,
  nettet, nätet, webb, samty[ck]ke, julki*, julkais(?:tu|ta|taan|e|tava*|ulupa|uoikeus), lupa, suostumus, zgoda, souhlas, näyt(?:ä|etään), näky*, verko*,
  publiczn*, o?publikow*, publikuj, widoczn*, pokaż*, udostępni*, jawn*, *veřejn*, zobraz*, viditeln*, publikov*, webu`;

const STATUS = `*status*, state, stage, workflow, moderation, review, audience, progress, *stand, statut, état, estado,
  stato, situação, estat, tila, stan, stav`;

const NEGATING = `not, no, non, dont, never, un, niet, geen, nicht, keine?, ne, pas, não, ej, inte, icke, ikke, ei, älä, nie`;

/** These leave a header as clear as it was. */
const NEUTRAL = `is, do, can, may, be, to, for, on, in, at, of, from, the, and, or, ok, yes, y, n, who, by, with, only, ready, go,
  allow*, include, flag, type, code, record, item, object, image, photo, picture, metadata, site, conditions?, rights?,
  rules?, policy, terms, classification, op, voor, van, im, für, auf, zur, ja, nein, datensatz, de, du, des,
  la, le, sur, en, d, notice, del, al, el, registro, condiciones, di, sul, scheda, da, na, på, för, til, w, dla, pro`;

const GRADE = `level, tier, group, *niveau, *stufe, nivel, livello, nivell, *nivå, *taso, poziom, úroveň`;

const LIMIT = `until, till?, ends?, ending, expir*, lift*, tot, vanaf, einde*, bis, ab, *ende, ablauf, jusqu*, fin, partir,
  hasta, fino, fine, scadenza, até, fins, tom, från, fra, indtil, asti, saakka, päätty*, alkaen`;

/** What else a status, a permission or a date to come may be about. */
const OTHER_SUBJECT = containing(`copyright*, licen[cs]*, use, usage, userestrict, reuse, reproduc*, credit*, legal*,
  conserv*, preserv*, treatment, inspect*, check*, audit, loan*, insur*, valuation, exhibit*, on (?:display|view), gallery,
  scan*, digiti[sz]*, ocr, transcri*, acqui*, accession*, owner*, provenance, birth, death, marital, previous*, points?,
  copy, derivative, jurid*, file*, url, uri, link, address, number, id, title, name, place, due, next, warranty, auteursrecht*, bruikleen*,
  urheber*, *zustand, erhaltung*, restaur*, leih*, ausleih*, versicher*, digitali[sz]*, ausstell*, eigent*, besitz*,
  prêt, numéris*, lieu, préstamo, lugar, prestito, empréstimo, u[dt]lån*, laina*, kunto, zachowania, wypożycz*, výpůjč*`);

const wordKinds = Object.entries({
  negating: exactly(NEGATING),
  reversing: exactly(`${REVERSING}, ${LIFTED}`),
  restricting: exactly(RESTRICTING),
  hiding: exactly(HIDING),
  access: exactly(ACCESS),
  showing: exactly(SHOWING),
  status: exactly(STATUS),
  neutral: exactly(`${NEUTRAL}, ${GRADE}, ${LIMIT}`),
});
const kindOf = (word: string) => wordKinds.find(([, list]) => list.test(word))?.[0];

const MAX_WORD_LENGTH = 40;
const MAX_COMPOUND_PARTS = 4;
const MIN_COMPOUND_LENGTH = 6;
const MAX_WORDS = 20;
const NEGATED_WORD = /^(un|non|nicht|niet|nie|ne|not|no|ikke)(.{4,})$/;

/** "showonweb" and "unveröffentlicht" as their words. Nothing unless every part is known. */
function partsOf(word: string, maxParts = MAX_COMPOUND_PARTS): string[] | undefined {
  const [, negation, rest = ""] = NEGATED_WORD.exec(word) ?? [];
  if (negation && kindOf(rest)) return [negation, rest];
  if (maxParts === 1) return kindOf(word) ? [word] : undefined;
  // The tail of a compound such as "Webstatus" must not hide its head.
  if (kindOf(word) && kindOf(word) !== "status") return [word];
  // Short words fall into known parts by chance: "insee", "devis".
  const isTooShort = maxParts === MAX_COMPOUND_PARTS && word.length < MIN_COMPOUND_LENGTH && !/web|www|ok/.test(word);
  for (let at = word.length - 2; at >= 2 && !isTooShort; at--) {
    const tail = kindOf(word.slice(0, at)) ? partsOf(word.slice(at), maxParts - 1) : undefined;
    if (tail) return [word.slice(0, at), ...tail];
  }
  return kindOf(word) ? [word] : undefined;
}

function wordsIn(header: string): string[] {
  const spaced = header
    .replace(/n['’]t\b/gi, "nt")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .replace(/\d+/g, " ");
  const phrase = IDIOMS.reduce((text, [idiom, plain]) => text.replace(idiom, plain), searchTokens(spaced).join(" "));
  const words = phrase.split(" ").filter((word) => word.length <= MAX_WORD_LENGTH);
  return words.slice(0, MAX_WORDS).flatMap((word) => partsOf(word) ?? word);
}

const [NAMES_EMBARGO, NAMES_LIMIT, NAMES_GRADE] = [containing(EMBARGO), containing(LIMIT), containing(GRADE)];
const NAMES_LIFTING = containing(LIFTED);
const NAMES_START = containing("start*, begin*, since, set, applied, seit, sinds, début, inicio, inizio");
/** "Published in" heads a citation. */
const NAMES_PUBLICATION = /^(?:publi|pubbli|gepubli|veroffentlicht)\w* (?:in|by|as|dans|en|em)$/;
/** "Published" alone may head a yes or a no, or an imprint. */
const MAY_HEAD_IMPRINT = exactly(
  "published, publication, gepubliceerd, veröffentlicht, publiée?, publicad[oa], pubblicat[oa]",
);
export const mayHeadImprint = (header: string) => MAY_HEAD_IMPRINT.test(wordsIn(header).join(" "));

const NAMES_RELEASE = containing(`release, available, opening, open, freigabe*, vrijgave*, communicabilité`);

export function meaningOfHeader(header: string): HeaderMeaning {
  const words = wordsIn(header);
  const phrase = words.join(" ");
  const kinds = words.map(kindOf);
  const has = (...wanted: string[]) => kinds.some((kind) => kind !== undefined && wanted.includes(kind));
  const first = kinds.findIndex((kind) => ["restricting", "hiding", "access", "showing"].includes(kind ?? ""));
  const plain = { isClear: false, isMixed: false, namesLimit: false, isGraded: false };

  if (first < 0) {
    const topic = OTHER_SUBJECT.test(phrase) ? "other" : has("status") ? "status" : "unknown";
    return { ...plain, topic };
  }
  // "Publish scan" is about publishing, though "Scan status" is not. "Access copy" and "On display" are not either.
  const isOther = OTHER_SUBJECT.test(phrase) || NAMES_PUBLICATION.test(phrase);
  const mayBeBoth = has("hiding", "restricting") || (has("showing") && !/\b(on (display|view)|previous)/.test(phrase));
  if (isOther && !mayBeBoth) return { ...plain, topic: "other" };

  // A later "no" is a number, or Portuguese: "Publicar no site".
  const isNegated = kinds.slice(0, first).includes("negating");
  const hides = has("restricting", "hiding");
  const isReversed = hides ? NAMES_LIFTING.test(phrase) : has("reversing");
  const yesCloses = [hides, isNegated, isReversed].filter(Boolean).length % 2 === 1;
  const isAllKnown = !kinds.includes(undefined) && !AMBIGUOUS.test(phrase);
  return {
    topic: yesCloses ? "hiding" : "showing",
    isClear: !isOther && (isAllKnown || has("restricting", "access")),
    isMixed: isOther,
    namesLimit: (NAMES_EMBARGO.test(phrase) || NAMES_LIMIT.test(phrase)) && !NAMES_START.test(phrase),
    isGraded: NAMES_GRADE.test(phrase),
  };
}

/** Whether the dates of such a column are those on which its rows open: "Embargo expiry", "Release date". */
export function namesOpeningDay(header: string): boolean {
  const { topic, namesLimit } = meaningOfHeader(header);
  const phrase = wordsIn(header).join(" ");
  if (OTHER_SUBJECT.test(phrase)) return false;
  if (topic === "hiding") return namesLimit;
  const namesEnd = /\b(until|till?|to|ends?|expir\w*|bis|tot|jusqu\w*|hasta|fino|ate|fins)\b/.test(phrase);
  const namesStart = NAMES_RELEASE.test(phrase) || /\b(from|ab|vanaf|partir|fran|fra|alkaen)\b/.test(phrase);
  return topic === "showing" && namesStart && !namesEnd;
}
