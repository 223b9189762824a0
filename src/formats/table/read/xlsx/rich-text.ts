import { resolveEscapes } from "../cell.ts";

/** Joins the runs of a shared or inline string, leaving out the readings (`rPh`) that Japanese Excel adds. */
export class RichText {
  #text = "";
  #inText = false;
  #inReading = false;

  open(name: string): void {
    if (name === "t") this.#inText = true;
    else if (name === "rPh") this.#inReading = true;
  }

  text(text: string): void {
    if (this.#inText && !this.#inReading) this.#text += text;
  }

  close(name: string): void {
    if (name === "t") this.#inText = false;
    else if (name === "rPh") this.#inReading = false;
  }

  take(): string {
    const text = resolveEscapes(this.#text);
    this.#text = "";
    return text;
  }
}
