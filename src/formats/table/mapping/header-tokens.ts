// How headers are compared.
import { searchTokens } from "../../../model/search/fold.ts";

/** Omeka writes "Dublin Core:Title", and Tropy a property's whole address. */
const VOCABULARY = /^(?:(?:dublin core|item type metadata) ?:|https?:\/\/\S*[/#])/i;

export const headerTokens = (header: string) =>
  searchTokens(
    header
      .replace(VOCABULARY, "")
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .replace(/[º°]/g, "o "),
  );

/** "Größe" may be typed "Groesse", and "File name" "filename". */
export const headerKey = (words: string[]) => words.join("").replace(/([aou])e/g, "$1");
