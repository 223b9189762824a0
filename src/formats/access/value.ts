// What a cell says about access. The word lists are model-written, in the languages of `header.ts`.
import { isIsoDay } from "../../model/dates/calendar.ts";
import { readDate } from "../../model/dates/read.ts";
import { yesOrNo } from "../../model/lists/description.ts";
import { searchTokens } from "../../model/search/fold.ts";
import { statesOpenAccess } from "../common/restrictions.ts";
import { containing, exactly } from "./word-list.ts";

const YES = exactly(`t, on, ok, checked, sim, si, s, sant, sand, kyllä, k, tak, ano, vero, prawda, pravda`);
const NO = exactly(`f, off, unchecked, não, nej, nei, ei, nie, ne, falskt?, usann, fals, fałsz, nepravda`);

export function answerIn(text: string): "yes" | "no" | undefined {
  if (/^[✓✔☑]/u.test(text)) return "yes";
  if (/^[✗✘☐]/u.test(text)) return "no";
  const words = searchTokens(text).join(" ");
  return yesOrNo.match(text) ?? (YES.test(words) ? "yes" : NO.test(words) ? "no" : undefined);
}

const PUBLISHED =
  exactly(`publish, published, public, online, live, openbaar, gepubliceerd, (?:ver)?öffentlicht?, freigegeben,
  publiée?, en ligne, públic[oa], publicad[oa], pubblic[oa], pubblicat[oa], publicat, offentligt?, publicerad, publisert,
  publiceret, julkinen, julkaistu, publiczn[ya], opublikowan[yao], veřejn[ýáé], zveřejněno, publikováno`);

const OPEN =
  exactly(`publicly available, available, approved, cleared, released, granted, allowed, visible, show, everyone,
  anyone, all, world, unclassified, not restricted, public domain, publiek, vrij, zichtbaar, goedgekeurd, iedereen, offen,
  frei zugänglich, uneingeschränkt, sichtbar, alle, publique, (?:librement )?communicable, validée?, ouvert, abierto,
  aprobado, (?:acceso|accès) libre, liber[oa], (?:liberamente )?consultabile, aperto, livre, aberto, lliure, obert, öppen,
  fri, åpen, offentliggjort, åben, avoin, vapaa, jawn[ya], otwart[ya], dostępn[ya], (?:volně )?přístupn[ýáéo]`);

const NO_RESTRICTION = exactly(`none, n a, nil, not applicable, keine?, geen, aucune?, néant, ningun[oa], nessun[oa],
  nenhuma?, cap, inga, ingen, brak, žádn[éá],
  (?:no|keine|geen|sans|sin|senza|sem|sense|ei|bez|brak) (?:embargo|restri*|*schränkung*|beperking*|rajoit*|omezení|ogranicz*)`);

/** "None", or a dash. */
export const saysNothingApplies = (text: string) =>
  /^[-–—]+$/.test(text) || NO_RESTRICTION.test(searchTokens(text).join(" "));

/** Narrower than `saysPublic`: a word that can only be about publishing, as "open" and "approved" need not be. */
export const saysPublished = (text: string) => PUBLISHED.test(searchTokens(text).join(" "));

export const saysPublic = (text: string) =>
  saysPublished(text) || OPEN.test(searchTokens(text).join(" ")) || statesOpenAccess(text);

const NOT = "(?:not|never|dont|no|non|niet|nicht|keine|ne pas|pas|não|ej|inte|ikke|ei|älä|ei saa|nie)";
const BETWEEN =
  "(?: (?:to|be|for|yet|put|go|make|made|this|it|on|the|voor|op|te|zur|für|im|zu|se|da|para|per|till?|mettre|en|poner|stellen|zetten))+?";
const SHOWN = `(?:publish|public|publication|release|display|show|online|web|website|internet|publice(?:ren|ra|ras|res)|
  publicatie|openbaar|tonen|veröffentlichen|veröffentlichung|öffentlich|freigeben|freigegeben|zeigen|publier|publiable|
  ligne|diffuser|diffusable|communicable|publicar|publicable|mostrar|difundir|divulgar|pubblicare|pubblicabile|consultabile|
  offentlig|offentliggøres|publiser(?:e|es)|visas|vises|julkaista|julkaise|julkinen|publikować|udostępniać)`;

/** Orders that mean the same in any column. */
const FORBIDDING =
  containing(`${NOT}(?:${BETWEEN})? ${SHOWN.replace(/\s/g, "")}, ${NOT} be (?:published|shown|displayed),
  ${NOT} to be (?:published|shown|displayed), (?:staff|internal)(?: use)? only, (?:closed|restricted|sealed) until,
  under embargo, embargoed, (?:remove|take down|withdraw|hide) from (?:the )?(?:web*|internet|public), keep (?:private|hidden|offline), nur intern, nur für den dienstgebrauch, gesperrt bis,
  alleen intern, usage interne, uso interno, nezveřejňovat, nepublikovat`);

/** "Not to be published without a credit" sets terms for others, and closes nothing. */
const SETS_TERMS = containing(
  "without, unless, zonder, ohne, sans, sin, senza, sem, sense, utan, uten, uden, ilman, bez",
);
/** A remark on what is known: "no publication found", "not public domain". */
const DESCRIBES = /\b(?:public domain|no (?:publication|release|website|web)\b|not (?:yet )?on display)/g;

const REFUSAL = `restricted, confidential, embargo, suppressed, withheld, hidden, classified, sensitive, (?:closed|restricted) access,
  vertrouwelijk, verborgen, afgeschermd, gesperrt, vertraulich, confidentiel*, restreint, restringid[oa], confidencial,
  ocult[oa], riservat[oa], nascost[oa], restrit[oa], sigilos[oa], restringit, sekretess*, hemlig, spärrad, klausul*,
  sperret, spærret, fortrolig, skjult, salainen, salassa pidettävä, luottamuksellinen, zastrzeżon[yae], poufn[yae],
  ukryt[yae], niejawn[yae], neveřejn[ýáé], nepřístupn[ýáéo], důvěrn[ýáé], skryt[ýáéo]`;

/** Words that close a row only where the column is about its state: a collection may be "private", and a road "closed". */
const CLOSED_STATE = containing(`${REFUSAL}, private?, internal, staff, closed, secret, blocked, withdrawn, deleted,
  trash*, retired, forbidden, prohibited, (?:do not|dont|not for) use, only me, admin*, verboden, geweigerd, verboten,
  untersagt, abgelehnt, interdite?, refusée?, prohibid[oa], denegado, vietat[oa], proibid[oa], rejected, denied, refused, offline, inactive, on hold, hold, unpublished, unapproved, unlisted, intern[eoa]?,
  privé, gesloten, geheim, beperkt, ingetrokken, eingeschränkt, unveröffentlicht, zurückgezogen, gelöscht, privée,
  masquée?, retirée?, privad[oa], reservad[oa], cerrado, retirado, privato, reservat, dold, opublicerad, upubli*, lukket,
  rajoitettu, piilotettu, yksityinen, julkaisematon, prywatn*, nieopublikowan*, niepubliczn*, soukrom*, nezveřejněn*,
  ${NOT}(?: yet)? (?:publi*|pubbli*|gepubliceerd|veröffentlicht|julkaistu|approved|cleared|visible|goedgekeurd|validée?)`);

const DRAFT = `drafts?, entwurf, brouillon, borrador, bozza, rascunho, esborrany, utkast, kladde?, udkast, luonnos, szkic`;

const UNFINISHED =
  containing(`${DRAFT}, pending, (?:in|under|for|to) review, needs? *, unfertig, (?:por|a) (?:validar|revisar|rever), ^review$, awaiting, in progress,
  in process, wip, incomplete, unfinished, unreviewed, unchecked, unverified, provisional, to do, todo, tb[cd], submitted,
  not (?:yet|ready|reviewed|checked|complete*|finished), to be *, concept, in bewerking, in behandeling, te controleren,
  in bearbeitung, in arbeit, in prüfung, ungeprüft, unvollständig, vorläufig, zu prüfen, en cours, en attente,
  à (?:valider|vérifier|relire), provisoire, pendiente, en (?:revisión|proceso|curso), incomplet[oa]?, in lavorazione,
  in attesa, in revisione, da (?:verificare|validare), pendente?, em (?:revisão|andamento|análise), pågående, under arbete,
  under arbei?j?de?, ogranskad, afventer, kesken*, robocz[ya], w trakcie, w opracowaniu, oczekuj*, koncept, rozpracov*`);

const CLOSED_ANYWHERE = exactly(REFUSAL);
const DRAFT_ANYWHERE = exactly(DRAFT);

/** Enough for any remark, and it keeps the time for a cell small. */
const MAX_READ_LENGTH = 2000;

export const wordsOf = (text: string) =>
  searchTokens(text.slice(0, MAX_READ_LENGTH).replace(/n['’]t\b/gi, "nt")).join(" ");

/** Whether one of its sentences forbids publishing. */
export function forbidsPublishing(text: string): boolean {
  const sentences = text.slice(0, MAX_READ_LENGTH).split(/[.;!\n]/);
  const forbids = (words: string) => FORBIDDING.test(words.replace(DESCRIBES, "")) && !SETS_TERMS.test(words);
  return sentences.map(wordsOf).some(forbids);
}

export const isRefusal = (text: string) => CLOSED_ANYWHERE.test(wordsOf(text));
export const isDraft = (text: string) => DRAFT_ANYWHERE.test(wordsOf(text));
export const namesClosedState = (text: string) => CLOSED_STATE.test(wordsOf(text)) || UNFINISHED.test(wordsOf(text));

const MAX_DATE_LENGTH = 40;

/** The last day that a cell may mean, if it is a date. Doubt about its order or century makes it later, not earlier. */
export function lastDayIn(text: string): string | undefined {
  if (text.length > MAX_DATE_LENGTH || !/\d\d/.test(text)) return undefined;
  const day = text.slice(0, 10);
  if (isIsoDay(day)) return day;
  const readings = (["dmy", "mdy"] as const).flatMap((order) => readDate(text, { order, century: 2000 }).latest ?? []);
  return readings.sort().at(-1);
}
