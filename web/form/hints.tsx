import type { StyleHint } from "../../src/api/forms.ts";
import { Button } from "../design/button.tsx";

/** Where a value breaks its standard's style, each with its section and any safe fix. */
export const Hints = ({ hints, onFix }: { hints: StyleHint[]; onFix(hint: StyleHint): void }) =>
  hints.length > 0 && (
    <ul className="hints" aria-live="polite">
      {hints.map((hint, index) => (
        <li key={index} className={hint.severity}>
          <span>
            {hint.message} <span className="aside">(section {hint.rule})</span>
          </span>
          {hint.fix !== null && (
            <Button tone="link" onPress={() => onFix(hint)}>
              <span className="clipped">{hint.fix ? `Fix: ${hint.fix}` : "Fix"}</span>
            </Button>
          )}
        </li>
      ))}
    </ul>
  );

/** One line, which opens to the whole list. */
export const MissingForApproval = ({ missing }: { missing: string[] }) =>
  missing.length > 0 && (
    <details className="missing">
      <summary>
        <strong>Needed for approval ({missing.length}):</strong> {missing.join("; ")}
      </summary>
    </details>
  );
