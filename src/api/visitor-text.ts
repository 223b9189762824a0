// Text from the public forms, made safe to store and to show.
import { z } from "zod";

/** Controls, and the marks that would turn the words around them back to front. */
const UNPRINTABLE = /[^\P{Cc}\s]|[\u202a-\u202e\u2066-\u2069]/gu;

const cleaned = (length: number, spacing: RegExp, replacement: string) =>
  z
    .string()
    .overwrite((text) => text.replace(UNPRINTABLE, "").replace(spacing, replacement).normalize("NFC").trim())
    .max(length);

export const cleanedLine = (length: number) => cleaned(length, /\s+/g, " ");
export const cleanedText = (length: number) => cleaned(length, /\r\n?/g, "\n");
