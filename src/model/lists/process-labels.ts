// SEPIADES figure 11 in Dutch, German, French and Spanish. The translations are model-written.

export const labelLanguages = ["en", "nl", "de", "fr", "es"] as const;

type Translations = `${string}|${string}|${string}|${string}`;

/** The values of the list and their headings, by their English names. */
export const processLabels = {
  "silver photographs": "zilverfoto's|Silberfotografien|photographies argentiques|fotografías de plata",
  "non-silver prints": "zilvervrije afdrukken|silberfreie Abzüge|tirages non argentiques|copias no argénticas",
  "photomechanical prints":
    "fotomechanische drukken|fotomechanische Drucke|tirages photomécaniques|impresiones fotomecánicas",
  "additive colour photographs":
    "additieve kleurenfoto's|additive Farbfotografien|photographies en couleurs additives|fotografías en color aditivo",
  "subtractive colour photographs":
    "subtractieve kleurenfoto's|subtraktive Farbfotografien|photographies en couleurs soustractives|fotografías en color sustractivo",
  "digital prints": "digitale afdrukken|Digitaldrucke|impressions numériques|impresiones digitales",
  ambrotype: "ambrotypie|Ambrotypie|ambrotype|ambrotipo",
  daguerreotype: "daguerreotypie|Daguerreotypie|daguerréotype|daguerrotipo",
  ferrotype: "ferrotypie|Ferrotypie|ferrotype|ferrotipo",
  calotype: "calotypie|Kalotypie|calotype|calotipo",
  "collodion print": "collodiumdruk|Kollodiumabzug|tirage au collodion|copia al colodión",
  pannotype: "pannotypie|Pannotypie|pannotype|panotipo",
  "albumen print": "albuminedruk|Albuminabzug|tirage albuminé|copia a la albúmina",
  "salted paper print": "zoutdruk|Salzpapierabzug|tirage sur papier salé|copia en papel salado",
  "silver gelatin print":
    "gelatinezilverdruk|Silbergelatineabzug|tirage gélatino-argentique|copia a la gelatina de plata",
  "printing-out paper print":
    "daglichtdruk|Auskopierpapierabzug|tirage à noircissement direct|copia de ennegrecimiento directo",
  "developing-out paper print":
    "ontwikkeldruk|Entwicklungspapierabzug|tirage à développement|copia de revelado químico",
  "silver diffusion print":
    "zilverdiffusiedruk|Silbersalzdiffusionsabzug|tirage à diffusion argentique|copia por difusión de plata",
  "bromoil print": "broomoliedruk|Bromöldruck|oléobromie|bromóleo",
  "bromoil transfer print": "broomolie-overdruk|Bromölumdruck|report d'oléobromie|bromóleo transferido",
  "carbon print": "kooldruk|Kohledruck|tirage au charbon|copia al carbón",
  "cyanotype print": "cyanotypie|Cyanotypie|cyanotype|cianotipo",
  "gum bichromate print": "gomdruk|Gummidruck|gomme bichromatée|goma bicromatada",
  "kallitype print": "kallitypie|Kallitypie|kallitype|kalitipo",
  "platinotype/palladium print": "platinadruk|Platindruck|tirage au platine|platinotipo",
  "photogravure print": "fotogravure|Heliogravüre|héliogravure|fotograbado",
  "collotype print": "lichtdruk|Lichtdruck|phototypie|fototipia",
  "polymer gravure print": "fotopolymeergravure|Polymergravüre|gravure photopolymère|grabado en fotopolímero",
  "letterpress halftone print": "autotypie|Autotypie|similigravure|autotipia",
  "woodburytype print": "woodburytypie|Woodburytypie|photoglyptie|woodburytipo",
  "Autochrome plate": "autochroomplaat|Autochromplatte|plaque autochrome|placa autocroma",
  "Autochrome film": "autochroomfilm|Autochromfilm|film autochrome|película autocroma",
  "Agfacolour plate": "Agfa-kleurenplaat|Agfa-Farbenplatte|plaque Agfacolor|placa Agfacolor",
  "Agfacolour film": "Agfacolorfilm|Agfacolor-Film|film Agfacolor|película Agfacolor",
  "silver dye diffusion film":
    "additieve diffusiefilm|additiver Diffusionsfilm|film additif à diffusion|película aditiva de difusión",
  "carbro print": "carbrodruk|Carbrodruck|tirage carbro|copia carbro",
  "chromogenic colour print": "chromogene kleurendruk|chromogener Farbabzug|tirage chromogène|copia cromógena",
  "dye imbibition print":
    "kleurstofoverdrachtdruk|Dye-Transfer-Abzug|tirage par transfert de colorants|copia por transferencia de colorantes",
  "silver dye-bleach print":
    "zilverkleurbleekdruk|Silberfarbbleichabzug|tirage à destruction de colorants|copia por blanqueo de colorantes",
  "dye diffusion print":
    "kleurstofdiffusiedruk|Farbdiffusionsabzug|tirage à diffusion de colorants|copia por difusión de colorantes",
  "colour gum bichromate print":
    "kleurengomdruk|Mehrfarbengummidruck|gomme bichromatée polychrome|goma bicromatada en color",
  photocopy: "fotokopie|Fotokopie|photocopie|fotocopia",
  "laser copy": "laserafdruk|Laserdruck|impression laser|impresión láser",
  "ink jet print": "inkjetafdruk|Tintenstrahldruck|impression à jet d'encre|impresión de inyección de tinta",
  "liquid bubble jet print":
    "bubblejetafdruk|Bubble-Jet-Druck|impression à bulle d'encre|impresión de inyección por burbuja",
  "solid phase change print": "vaste-inktafdruk|Festtintendruck|impression à encre solide|impresión de tinta sólida",
  "wax transfer print":
    "thermische wasafdruk|Thermotransferdruck|impression par transfert de cire|impresión por transferencia de cera",
  "dye sublimation print":
    "sublimatieafdruk|Thermosublimationsdruck|impression par sublimation|impresión por sublimación",
  "facsimile print": "faxafdruk|Faxausdruck|télécopie|impresión de fax",
  "dot matrix print": "matrixafdruk|Nadeldruck|impression matricielle|impresión matricial",
} satisfies Record<string, Translations>;

const translations = new Map<string, string>(Object.entries(processLabels));

/** In the order of `labelLanguages`. */
export const labelsOfProcess = (name: string): string[] => [name, ...(translations.get(name)?.split("|") ?? [])];
