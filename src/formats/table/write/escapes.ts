/** Keeps text that looks like an escape, such as "_x000D_", from being resolved when it is read. */
export const protectEscapes = (text: string): string =>
  text.includes("_x") ? text.replace(/_(?=x(?:00[01][0-9A-Fa-f]|0020|005[Ff]|FFF[EF])_)/g, "_x005F_") : text;
