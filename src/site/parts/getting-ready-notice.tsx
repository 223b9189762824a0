import { usePageContext } from "../page-context.ts";
import { gettingReadyWords } from "../words/getting-ready.ts";

export function GettingReadyNotice() {
  const { reader, language } = usePageContext();
  if (!reader.lacksIndex) return null;
  const { title, text } = gettingReadyWords[language];
  return (
    <p className="notice">
      <strong>{title}.</strong> {text}
    </p>
  );
}
