export type NameRole = "photographer" | "printer" | "publisher" | "related";

/** Matches any of the alternatives as whole words; `\b` knows only ASCII. */
export const wholeWordPattern = (list: string) => new RegExp(String.raw`(?<!\p{L})(?:${list})(?!\p{L})`, "iu");

/** In order of precedence: a "Reproduktionsfotografie" is a later copy, not the making of the picture. */
const ROLES: [NameRole, string][] = [
  [
    "printer",
    String.raw`printer|printed|reprint|prt|\p{L}*abzug|reproduktion\p{L}*|druck|drucker|druckerei|tirage|tireur|imprimeur|drukker|afdruk|impresor|stampatore|impressor|tryckare|trykker|drukarz|tiskař`,
  ],
  [
    "publisher",
    "publisher|published|pbl|verlag|verleger|herausgeber|hrsg|éditeur|uitgever|editor|editore|utgivare|utgiver|udgiver|förläggare|kustantaja|wydawca|vydavatel|nakladatel",
  ],
  [
    "photographer",
    `photographers?|photographed|photo|foto|phot|pht|(?:original)?(?:f|ph)otogra(?:f|ph)(?:in|ie|e|o|a)?|fotograaf|fotógraf[oa]|fotògrafa?|fotografka|valokuvaaja|kuvaaja|aufnahme`,
  ],
  [
    "related",
    "entwurf|architekt(?:in)?|architecte?s?|architekten|arquitecto|bildhauer|sculptor|sculpteur|maler|painter|peintre|schilder|zeichner|designer|ontwerper|engraver|graveur|stecher|lithographer|sitter|subject|depicted|dargestellte?r?|abgebildet|donor|donateur|donatrice|donante|collector|sammler|former owner|vorbesitzer|auftraggeber(?:in)?|bauherr|client|author|compiler|architetto|arquiteto|arquitecte|arkitekt|arkkitehti|scultore|escultor|skulptör|rzeźbiarz|sochař|pittore|pintor|målare|malarz|malíř|raffigurat[oa]|retratad[oa]|avbildad|avbildet|afbildet|donatore|doadora?|givare|giver|lahjoittaja|darczyńca|dárce",
  ],
];

const ROLE_PATTERNS = ROLES.map(([role, list]) => ({ role, pattern: wholeWordPattern(list) }));

export const roleIn = (note: string): NameRole | undefined =>
  ROLE_PATTERNS.find(({ pattern }) => pattern.test(note))?.role;

/** A role that makes the name an acquisition's source, which is not for the public. */
export const DONOR_ROLE =
  /\b(donor|donated|depositor|seller|vendor|schenker|stifter|spender|donat(eur|rice)|schenkster|donante|donador|donatore?\b|doador|givare|giver\b|lahjoittaja|darczyńca|dárce)/i;

const ATTRIBUTION_WORDS =
  "attributed(?: to)?|attrib|attr|probably|possibly|vermutl|vermutlich|wohl|zugeschrieben|zuschreibung|attribuée?(?: à)?|toegeschreven(?: aan)?|atribu[ií]d[oa](?: a)?|atribuït(?: a)?|attribuit[oa](?: a)?|tillskriven|troligen|tilskrevet|oletettavasti|przypisywan[ey]|připsáno";

export const QUALIFIER = wholeWordPattern(ATTRIBUTION_WORDS);
/** A credit line's opening. Without the colon, "Foto Müller" is a firm. */
const CREDIT =
  "photo(?:graph(?:ed)?)? by|(?:photo|foto|photographer?|fotograf(?:in)?|fotograaf|fotógraf[oa]|aufnahme) ?:";

export const LEADING_QUALIFIER = new RegExp(`^(?:(?:${ATTRIBUTION_WORDS})[.:]?|${CREDIT}) `, "iu");
export const TRAILING_QUALIFIER = new RegExp(String.raw`(?: (?:${ATTRIBUTION_WORDS})\.?| ?\?)$`, "iu");

export const UNKNOWN_NAME = new RegExp(
  `^[[(]?(?:(?:photographer|artist|maker|creator|fotograf(?:in)?|photographe|auteur|fotograaf|fotógrafo|autor)[ :,]+)?` +
    String.raw`(?:unknown|unidentified|not known|not recorded|anon|anonym(?:ous|us|e)?|anoniem|an[oó]nimo|unbekannt(?:er?)?|kein eintrag|keine angabe|ohne angabe|inconnue?|non identifié|onbekende?|desconocid[oa]|sconosciuto|ignoto|okänd|ukendt|ukjent|tuntematon|неизвест(?:ен|н(?:о|ый))|невідом(?:о|ий)|άγνωστος|ismeretlen|necunoscut|nepoznato?|neznan|neznámy|teadmata|nezināms|nežinomas|bilinmiyor|óþekktur|anhysbys|ezezaguna|descoñecido|不明|不詳|不详|佚名|(?:n\. ?n|s\. ?n|o\. ?a|k\. ?a|n/a|none)[.\])]*$)(?!\p{L})|^[\s?\-–—.[\]()]*$`,
  "iu",
);

export const CORPORATE_NAME = new RegExp(
  `[&+]|${
    wholeWordPattern(
      String.raw`and|und|et|co|cie|company|corp|corporation|inc|ltd|llc|gmbh|bros|brothers|sons|söhne|gebr|gebrüder|frères|fils|gebroeders|hermanos|fratelli|associates|\p{L}*studios?|estudio|\p{L}*atelier|gallery|galerie|services?|agency|\p{L}*agentur|agence|\p{L}*bureau|dept|department|authority|administration|commission|committee|council|office|society|association|club|institute?|university|universität|museum|library|archives?|\p{L}+archiv|\p{L}*verlag|\p{L}+anstalt|\p{L}*gesellschaft|\p{L}*verein|\p{L}+(?:bau|ungs)amt|firma|photos?|foto|photographics?|photography|pictures|publishing|surveys?|news|corps|army|navy`,
    ).source
  }|\\p{L} press$`,
  "iu",
);

/** What follows a comma and still belongs to the name. */
export const SUFFIX =
  /^(?:jr|sr|jun|sen|junior|senior|ii|iii|iv|esq|d\. ?[jä]|père|sir|dr|ing|prof|mrs?|mme|miss)\.?$/i;

export const PARTICLE =
  /^(?:van|von|vom|zu|zur|de|der|den|del|della|di|da|dos|do|das|du|des|la|le|ten|ter|te|af|av|y|el|al|ibn|bin|d'|'t)$/i;

/** How a credit line begins, where one stands in place of a name. */
export const GIFT_CREDIT =
  /^(gift (of|from)|donated by|bequest of|geschenk (von|de[rs]|van)|schenkung|schenking|don de|legs de|donación de|dono di|doação de|donació de|gåva (av|från)|gave fra|dar od) /i;
