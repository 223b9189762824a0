export { matchWords, wordsBeginning } from "../words.ts";
