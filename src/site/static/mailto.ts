import type { View } from "../../model/gate/view.ts";
import { truncate } from "../../model/truncate.ts";

/** Some mail programs ignore a link that is much longer. */
const MAX_LINK_LENGTH = 1900;

/** The field is free text, such as "Ask Ada: ada@example.org". */
export const emailAddressIn = (text: string | undefined) =>
  /[^\s<>()[\]:,;"]+@[\p{L}\d.-]*[\p{L}\d]/u.exec(text ?? "")?.[0];

const nameOf = ({ code, title, id }: View) => [code ?? id, title && truncate(title, 80)].filter(Boolean).join(" ");

/** A message that names the records. Many are named by their codes alone. */
export function mailtoAbout(email: string, topic: string, views: View[], addressOf: (id: string) => string): string {
  const [only] = views.length === 1 ? views : [];
  const subject = only ? `${topic} (${nameOf(only)})` : topic;
  // A title that was cut short may end in half a character, which cannot be encoded.
  const encode = (text: string) => encodeURIComponent(text.replace(/\p{Cs}/gu, ""));
  const recipient = encode(email).replace("%40", "@");
  const linkWith = (lines: string[]) =>
    `mailto:${recipient}?subject=${encode(subject)}&body=${encode(`${lines.join("\r\n")}\r\n\r\n`)}`;
  const inFull = linkWith(views.flatMap((view) => [nameOf(view), addressOf(view.id)]).filter(Boolean));
  return inFull.length <= MAX_LINK_LENGTH ? inFull : linkWith([views.map(({ code, id }) => code ?? id).join(", ")]);
}
