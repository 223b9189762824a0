// Invented words and names, drawn as unevenly as real ones are.

/** Numbers from 0 up to 1, the same for the same seed (a Weyl sequence through the MurmurHash3 finaliser). */
export function seededRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** A rank below `size` by Zipf's law: the tenth is drawn about a tenth as often as the first. */
export const zipfRank = (random: () => number, size: number) => Math.floor((size + 1) ** random()) - 1;

/** In the titles of a fifth of the items, and nowhere else. */
export const COMMON_WORD = "harbour";
export const WORDS = 60_000;

const commonest = `view street old house church portrait river bridge market family garden station school north
  square woman children mill tower road hall castle boat winter festival factory farm railway park gate café façade
  wedding workers procession canal hotel mountain village shop interior ruins soldiers tram fountain`.split(/\s+/);
const syllables = "ba bel cor da den fa gil ho ka lin lo mar mi nor os pe qui ran sel ta tor ul ven wy zé".split(" ");
const forenames = "Anna Carl Edith Émile Greta Hugo Ida Jan Lucia Marek Nora Otto Rosa Søren Vera Willem".split(" ");

function inventedWord(rank: number): string {
  let text = "";
  for (let rest = rank + syllables.length; rest > 0; rest = Math.floor(rest / syllables.length))
    text += syllables[rest % syllables.length];
  return text;
}

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const word = (rank: number) => commonest[rank] ?? inventedWord(rank);
export const person = (rank: number) => `${capital(inventedWord(rank))}sen, ${forenames[rank % forenames.length]}`;
export const subject = (rank: number) => `${capital(inventedWord(rank))}ing`;
export const place = (rank: number) => `${capital(inventedWord(rank))}ton`;
