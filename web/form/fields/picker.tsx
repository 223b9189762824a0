import { type ComponentProps, use, useEffect, useRef, useState } from "react";
import { ComboBox, ComboBoxStateContext, Input, ListBox, ListBoxItem, Popover } from "react-aria-components";
import { searchApi } from "../../../src/api/search.ts";
import { isSharedKind } from "../../../src/model/accounts/roles.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import { normaliseForMatching } from "../../../src/model/records/lookup-keys.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { CloseAfterPick } from "../../design/close-after-pick.tsx";
import { nounFor } from "../../design/kind-words.ts";
import { t } from "../../language/words.ts";
import { cacheLabels } from "../label-cache.ts";
import { registerPendingInput } from "../pending-inputs.ts";
import { createFromName, findByName } from "../typed-names.ts";
import { matchingStarterTerms } from "./starters.ts";

const CREATE_KEY = "create";
const STARTER_KEY_PREFIX = "starter:";

/** With `opensOnClick`, a click shows the whole list. That suits a short thesaurus whose terms are hard to guess. */
function PickerInput({ opensOnClick, ...rest }: ComponentProps<typeof Input> & { opensOnClick: boolean }) {
  const state = use(ComboBoxStateContext);
  return <Input {...rest} className="input" onClick={() => opensOnClick && state?.open(null, "manual")} />;
}

interface Props {
  kinds: readonly Kind[];
  /** The type and the thesaurus of the concept wanted. */
  type?: string;
  scheme?: string;
  labelProps: { id?: string; "aria-label": string; "aria-describedby"?: string };
  autoFocus?: boolean;
  onPick(record: { id: string; label: string }): void;
}

/** Finds a record by its first letters, and offers to add a name or term that is not there. */
export function RecordPicker({ kinds, type, scheme, labelProps, autoFocus, onPick }: Props) {
  const [text, setText] = useState("");
  const [focused, setFocused] = useState(false);
  const pendingPick = useRef<Promise<void>>(undefined);
  const typed = text.trim();
  const queryInput = { kinds: [...kinds], type, scheme, text: typed.slice(0, 200) };
  const found = useApiQuery(searchApi.completeLink, queryInput, { enabled: focused, keepPrevious: true }).data ?? [];
  const matchesTyped = ({ label }: { label: string }) => normaliseForMatching(label) === normaliseForMatching(typed);
  const creatableKind = kinds.length === 1 ? kinds.find(isSharedKind) : undefined;
  const options = found.map(({ id, label, detail, kind }) => ({
    id,
    label,
    detail: detail || (kinds.length > 1 ? nounFor(kind) : ""),
  }));
  const starterScheme = type === "place" && typed ? "places" : scheme;
  const foundLabels = new Set(found.map(({ label }) => normaliseForMatching(label)));
  const starters = matchingStarterTerms(focused ? starterScheme : undefined, typed).filter(
    ({ label }) => !foundLabels.has(normaliseForMatching(label)),
  );
  options.push(...starters.map((each) => ({ id: STARTER_KEY_PREFIX + each.label, ...each })));
  if (scheme && !typed) options.sort((a, b) => a.label.localeCompare(b.label));
  if (creatableKind && typed && !options.some(matchesTyped))
    options.push({
      id: CREATE_KEY,
      label: t("Add “{typed}”", { typed }),
      detail: t("new {noun}", { noun: nounFor(creatableKind) }),
    });

  const [pickCount, setPickCount] = useState(0);
  // Creating a record is asynchronous, and the form may render again meanwhile with a new `onPick`.
  const latestOnPick = useRef(onPick);
  latestOnPick.current = onPick;
  function pick(record: { id: string; label: string }) {
    cacheLabels([record]);
    setText("");
    setPickCount(pickCount + 1);
    latestOnPick.current(record);
  }

  /** Takes the record with exactly the typed name, or adds it. */
  async function pickTyped() {
    const matches = await findByName(kinds, typed, { type, scheme });
    const [match] = matches;
    const isAmbiguous = matches.length > 1;
    if (isAmbiguous || (!match && !creatableKind))
      throw new Error(
        t("{label}: choose “{typed}” from the list, or clear it.", { label: labelProps["aria-label"], typed }),
      );
    if (match) pick(match);
    else if (creatableKind) pick(await createFromName(creatableKind, typed, { type, scheme }));
  }
  async function pickStarter(label: string) {
    pick(await createFromName("concept", label, { type, scheme }));
  }

  /** Enter and a save may both ask for this. They share one promise, so that the record is created only once. */
  function commitInput(starterLabel?: string) {
    if (!pendingPick.current) {
      const picked = starterLabel ? pickStarter(starterLabel) : pickTyped();
      pendingPick.current = picked.finally(() => {
        pendingPick.current = undefined;
      });
    }
    return pendingPick.current;
  }

  const findPlaceholder = creatableKind ? t("Type to find or add") : t("Type to find");
  useEffect(() => (typed ? registerPendingInput(commitInput) : undefined));

  return (
    <ComboBox
      {...labelProps}
      items={options}
      inputValue={text}
      onInputChange={setText}
      selectedKey={null}
      allowsCustomValue
      allowsEmptyCollection
      autoFocus={autoFocus}
      onFocusChange={setFocused}
      onSelectionChange={(key) => {
        const chosen = found.find(({ id }) => id === key);
        if (chosen) pick(chosen);
        else if (key === CREATE_KEY) commitInput().catch(showFailure);
        else if (String(key).startsWith(STARTER_KEY_PREFIX))
          commitInput(String(key).slice(STARTER_KEY_PREFIX.length)).catch(showFailure);
      }}
    >
      <PickerInput
        opensOnClick={scheme !== undefined}
        placeholder={scheme ? t("Choose or type") : findPlaceholder}
        onKeyDownCapture={(event) => {
          const hasHighlightedOption = Boolean(event.currentTarget.getAttribute("aria-activedescendant"));
          if (event.key !== "Enter" || !typed || hasHighlightedOption) return;
          event.preventDefault();
          commitInput().catch(showFailure);
        }}
      />
      <CloseAfterPick pickCount={pickCount} unlessTyping />
      <Popover className="floating" placement="bottom start">
        <ListBox<(typeof options)[number]>
          className="options"
          renderEmptyState={() => <p className="option muted">{t("Nothing found")}</p>}
        >
          {({ label, detail }) => (
            <ListBoxItem className="option" textValue={label}>
              {label} <span className="muted">{detail}</span>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
