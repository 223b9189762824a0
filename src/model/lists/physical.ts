import { simpleValueList, under, valueList } from "./value-list.ts";

export const statuses = valueList({
  original: "origineel, originale, originál, oryginał, alkuperäinen",
  reproduction:
    "copy, Reproduktion, Kopie, reproductie, reproducción, riproduzione, reprodução, reproducció, reproduksjon, jäljennös, reprodukcja, reprodukce",
});

export const colours = valueList({
  monochromatic:
    "monochrome, black and white, black & white, b&w, b/w, schwarzweiß, s/w, monochrom, noir et blanc, zwart-wit, blanco y negro, sepia, monocromático, monocromática, monocromo, monocromatico, monocrom, monokrom, b/n, n&b, p&b, bianco e nero, preto e branco, blanc i negre, schwarz-weiss, svartvit, svartvitt, sv/v, svart-hvitt, sort-hvitt, sort-hvid, s/h, mustavalkoinen, czarno-biały, czarno-biała, czarno-białe, cz.-b., monochromatyczny, černobílý, černobílá, černobílé, čb, grayscale, greyscale",
  polychromatic:
    "polychrome, colour, color, Farbe, farbig, couleur, kleur, policromático, policromática, policromo, policrom, polychrom, couleurs, colore, colori, a cores, colorido, colorida, färg, farge, farve, väri, värillinen, kolor, kolorowy, kolorowa, barwny, barwna, barevný, barevná, barevné",
});

export const polarities = valueList({
  positive: "Positiv, positif, positief, positivo, positiva, positiu, positiivi, pozytyw, pozitiv",
  negative: "Negativ, négatif, negatief, negativo, negativa, negatiu, negatiivi, negatyw",
});

export const transparencies = valueList({
  transparent:
    "transparency, transparancy, transparant, Durchsicht, transparente, trasparente, genomsiktlig, läpinäkyvä, przezroczysty, průhledný",
  reflective: "Aufsicht, opaque, opzicht, opaco, opac, opak",
});

/** SEPIADES figure 9, with glass, which its prose names, and cellulose nitrate, which its examples do. */
export const bases = valueList({
  paper: "Papier, papel, carta, papper, papir, paperi",
  "uncoated paper": under("paper"),
  "baryta coated paper": under("paper", "baryta paper, Barytpapier, papier baryté, barietpapier, papel baritado"),
  "plastic coated paper": under(
    "paper",
    "plastic coated paper (RC or PE), RC paper, PE paper, PE-Papier, resin coated paper",
  ),
  glass:
    "Glas, verre, vidrio, cristal, vetro, vidro, vidre, lasi, szkło, szklany, szklana, sklo, skleněný, skleněná, Glasplatte, glasplaat, glasplåt, glassplate, glasplade, lasilevy",
  plastic:
    "film, Kunststoff, plastique, kunststof, plástico, plastica, plast, muovi, pellicola, película, pel·lícula, pellicule, filme, filmi, błona",
  "cellulose nitrate": under(
    "plastic",
    "nitrate, Nitrat, Cellulosenitrat, nitraat, nitrato, nitraatti, nitroceluloza, Nitratfilm",
  ),
  "cellulose acetate": under("plastic", "acetate, Acetat, Celluloseacetat, acetaat, acetato, asetaatti, Acetatfilm"),
  "cellulose diacetate": under("plastic", "diacetate"),
  "cellulose triacetate": under("plastic", "triacetate"),
  polyester: under("plastic", "polyester (PET), PET, poliéster"),
  acrylic: under("plastic"),
  "polyvinyl chloride": under("plastic", "polyvinyl chloride (PVC), PVC"),
  polyethylene: under("plastic", "polyethylene (PE)"),
  polypropylene: under("plastic", "polypropylene (PP)"),
  metal: "Metall, metaal, metallo, metalli, kov",
  aluminium: under("metal", "aluminum, aluminio"),
  copper: under("metal", "Kupfer, cuivre, koper, cobre, rame, coure, koppar, kobber, kupari, miedź"),
  iron: under("metal", "Eisen, fer, ijzer, hierro, ferro, järn, jern, rauta, żelazo, železo"),
  wood: "Holz, bois, hout, madera, legno, madeira, fusta, puu, drewno, dřevo",
});

export const afterTreatments = valueList({
  toning:
    "toned, getont, Tonung, viré, virage, getoond, virado, viraggio, viragem, viratge, tonad, tonet, sävytetty, tonowana, tónovaná",
  "hand-applied colouring":
    "hand-coloured, hand-colored, handkoloriert, koloriert, colorié, rehaussé, ingekleurd, coloreado, hand-tinted, colorata a mano, colorida à mão, acolorida, handkolorerad, kolorerad, håndkolorert, håndkoloreret, väritetty, kolorowana, kolorovaná",
  retouch:
    "retouched, retuschiert, Retusche, retouché, geretoucheerd, retocado, ritoccata, retocada, retuscherad, retusjert, retusoitu, retuszowana, retušovaná",
  "surface coatings": "",
  laminating: "laminated, laminiert",
  waxing: "waxed, gewachst, ciré",
  varnishing: "varnished, gefirnisst, verni, gevernist, barnizado",
  ferrotyping: "ferrotyped",
});

export const mountingMaterials = valueList({
  paper: "Papier, papel, carta, papper, papir, paperi",
  cardboard: "card, Karton, carton, cartone, cartoncino, cartão, cartró, kartong, kartonki, kartonie, kartonu",
  paperboard: "Pappe, board, papp, pahvi, tektura, lepenka",
  kapamount: "",
  hardboard: "",
  "plywood board": "plywood, Sperrholz",
  metal: "Metall, metaal",
  "acrylic board": "",
});

export const framingMaterials = valueList({
  wood: "Holz, bois, hout, madera",
  metal: "Metall, metaal",
  plastic: "Kunststoff",
  paper: "Papier, papel",
});

export const shapes = valueList({
  horizontal:
    "landscape, Querformat, paysage, liggend, orizzontale, horitzontal, apaisado, liggande, liggende, vaaka, poziomy, na šířku",
  vertical: "portrait, Hochformat, staand, verticale, stående, pysty, pionowy, na výšku",
  square:
    "quadratisch, carré, vierkant, cuadrado, quadrato, quadrado, quadrat, kvadratisk, neliö, kwadratowy, čtvercový",
  oval: "ovale, ovaal, ovalado, soikea, owalny, oválný",
  circular: "round, rund, rond, redondo, rotondo, rodó, pyöreä, okrągły, kulatý",
  irregular: "",
});

export const standardFormats = valueList({
  midget: "",
  mignonette: "",
  pocket: "",
  "carte de visite":
    "cdv, Visitformat, cartes de visite, carta de visita, tarjeta de visita, visitkort, visittkort, käyntikorttikuva, vizitka",
  victoria: "",
  cabinet:
    "cabinet card, Kabinettformat, kabinetfoto, cabinet cards, cabinet photograph, cabinet photographs, kabinettkort, kabinettsfotografi, kabinetka",
  album: "",
  promenade: "",
  boudoir: "",
  "Paris-portrait": "",
  salon: "",
  imperial: "",
  panel: "",
});

export const measuredParts = simpleValueList("image area", "print size", "secondary support", "frame");

export const unitWords = {
  mm: "millimetres, millimeters",
  cm: "centimetres, centimeters",
  in: "inch, inches, Zoll",
  m: "metres, meters",
};

export const units = valueList(unitWords);

export const conditionCategories = valueList({
  "0 good condition": "0, good condition",
  "1 minor signs of deterioration": "1, minor signs of deterioration",
  "2 treatment needed": "2, 2 conservation treatment needed, conservation treatment needed",
  "3 treatment needed now": "3, 3 conservation treatment needed now, conservation treatment needed now",
});

export const colourSpaces = valueList({
  grayscale: "greyscale",
  "RGB 8 bit": "",
  "RGB 16 bit": "",
  "CMYK 8 bit": "",
  "CMYK 16 bit": "",
  "Lab 8 bit": "",
  "Lab 16 bit": "",
});

export const fileFormats = valueList({
  TIFF: "tif, image/tiff",
  JPEG: "jpg, image/jpeg",
  PNG: "image/png",
  WebP: "",
  GIF: "",
  EPS: "",
  PSD: "",
  "Photo CD": "",
});

export const compressionSchemes = valueList({
  uncompressed: "none",
  "CCITT 1D": "",
  "CCITT Group 3": "",
  "CCITT Group 4": "",
  LZW: "",
  JPEG: "",
  PackBits: "",
  Deflate: "zip",
});

export const purposes = valueList({ "digital master": "master", derivative: "", thumbnail: "" });
