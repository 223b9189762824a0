import type { StyleHint } from "../../src/api/forms.ts";
import { problemText } from "../api/problems.ts";
import { Button } from "../design/button.tsx";
import { t, terms } from "../language/words.ts";

/** Lists breaches of the standard's style rules, each with the rule's section number and an automatic fix if there is one. */
export const Hints = ({ hints, onFix }: { hints: StyleHint[]; onFix(hint: StyleHint): void }) =>
  hints.length > 0 && (
    <ul className="hints" aria-live="polite">
      {hints.map((hint, index) => (
        <li key={index} className={hint.severity}>
          <span>
            {problemText({ message: hint.message, ...hint.problem })}{" "}
            <span className="muted">{t("(section {rule})", { rule: hint.rule })}</span>
          </span>
          {hint.fix !== null && (
            <Button tone="link" onPress={() => onFix(hint)}>
              <span className="truncate">{hint.fix ? t("Fix: {fix}", { fix: hint.fix }) : t("Fix")}</span>
            </Button>
          )}
        </li>
      ))}
    </ul>
  );

/** The elements that approval still requires, clipped to one line until it is expanded. */
export const MissingForApproval = ({ missing }: { missing: string[] }) =>
  missing.length > 0 && (
    <details className="missing">
      <summary>
        <strong>{t("Needed for approval ({count}):", { count: missing.length })}</strong> {terms(missing.join("; "))}
      </summary>
    </details>
  );
