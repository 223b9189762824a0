import { PARTICLE, SUFFIX } from "./words.ts";

const wordsOf = (text: string) => text.split(/\s+|(?<=\.)(?=\p{L})/u).filter((word) => word && !SUFFIX.test(word));

/**
 * A person's surname and given names, whichever way round they are written. Particles go with the surname, so that
 * "Gogh, Vincent van" and "Vincent van Gogh" agree. Initials lose their full stops; nicknames and titles are left out.
 */
export function nameParts(name: string): { surname: string; given: string[] } {
  const [first = [], second] = name
    .normalize("NFC")
    .replace(/\([^()]*\)|["“„][^"“”„]*["”“]/g, " ")
    .split(",")
    .map(wordsOf)
    .filter((words) => words.length > 0);
  const given = second ?? first.slice(0, -1);
  const surname = second ? first : first.slice(-1);
  // "Van" and "Al" at the very start are given names.
  const isParticle = (word = "") => PARTICLE.test(word) && (given.length > 1 || word === word.toLowerCase());
  while (isParticle(given.at(-1))) surname.unshift(...given.splice(-1));
  return { surname: surname.join(" "), given: given.map((word) => word.replace(/\.$/, "")) };
}
