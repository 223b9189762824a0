const alphabet = "0123456789abcdefghjkmnpqrstvwxyz";
const COUNTER_SPAN = 32 ** 7;
const TIME_DIGITS = 9;

let lastTime = 0;
let counter = 0;

function encode(value: number, length: number): string {
  let text = "";
  for (let rest = value; text.length < length; rest = Math.floor(rest / 32)) text = alphabet[rest % 32] + text;
  return text;
}

/** Sixteen characters that ascend with time, so that the database appends to its index and never rewrites it. */
export function newId(): string {
  const now = Date.now();
  if (now > lastTime) {
    lastTime = now;
    counter = Math.floor((Math.random() * COUNTER_SPAN) / 2);
  }
  counter += 1;
  return encode(lastTime, TIME_DIGITS) + encode(counter, 7);
}

/** When the id was made. */
export function timeOfId(id: string): Date {
  let time = 0;
  for (const digit of id.slice(0, TIME_DIGITS)) time = time * 32 + Math.max(0, alphabet.indexOf(digit));
  return new Date(time);
}

export const isId = (text: string) => /^[0-9a-z]{16}$/.test(text);

/** The id in a record's address (its page, picture, manifest or OAI identifier), or the text itself if it is an id. */
export function idInAddress(text: string): string | undefined {
  const trimmed = text.trim();
  if (isId(trimmed)) return trimmed;
  return /^\S*?(?:\/(?:records|files|iiif\/\w+)\/|^oai:\S+:)([0-9a-z]{16})(?:[/?#.]\S*)?$/.exec(trimmed)?.[1];
}
