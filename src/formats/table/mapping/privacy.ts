// Signs in a column's values, or in its neighbours, that it is not for the public whatever its header says.
import { searchTokens } from "../../../model/search/fold.ts";

const STORAGE_UNITS =
  "box|shelf|drawer|room|cabinet|vault|store|storage|stack|folder|rack|bay|binder|envelope|depot|regal|karton|schrank|" +
  "schublade|mappe|kiste|ordner|fach|magazin|raum|boite|etagere|armoire|tiroir|reserve|doos|kast|plank|lade|caja|estante|armario|deposito";
const ROOMS =
  "annex|wing|attic|loft|basement|cellar|office|cupboard|closet|safe|strongroom|storeroom|freezer|archives?|album|on display|" +
  "on view|on loan|off ?site|missing|keller|dachboden|archiv|tresor|buro|lager|ausstellung|cave|grenier|bureau|kelder|zolder|archief|sotano|archivo";

const STORAGE = new RegExp(String.raw`\b(?:${STORAGE_UNITS})|\b(?:${ROOMS})\b`);
const SHELF_MARK = new RegExp(String.raw`\b(?:${STORAGE_UNITS}) ?(?:n[or] )?(?:[a-z]?\d|[a-z]\b)`);

/** A loose test, for the values under a header that already suggests a storage location. */
export const mayBeStorage = (text: string) => STORAGE.test(searchTokens(text).join(" "));

/** "Regal 3", but not Boxford. */
export const isShelfMark = (text: string) => SHELF_MARK.test(searchTokens(text).join(" "));

export const containsContactDetails = (text: string) =>
  /\w@[\w-]+\.\w|\+\d[\d ()/-]{8}|\b(?:tel|phone)\b\W*\d|\(?\b\d{3}\)?[ -]\d{3}-\d{4}\b/i.test(text.slice(0, 500));

/** Beside such a column, a street or a town is likelier to be someone's address than the picture's place. */
export const isContactHeader = (words: string[]) =>
  /\b(?:e ?mail|phone|tele[fp]\w+|tel|mobile|zip|zipcode|postcode|postal code|plz)\b/.test(words.join(" "));

export const isAddressHeader = (words: string[]) =>
  /^(?:street|city|town|county|country|stra(?:ss|ß)e|ort|stadt|land|rue|ville|pays|straat|plaats|calle|ciudad|pais)$/.test(
    words.join(" "),
  );
