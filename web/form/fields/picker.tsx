import { type ComponentProps, use, useEffect, useEffectEvent, useRef, useState } from "react";
import { ComboBox, ComboBoxStateContext, Input, ListBox, ListBoxItem, Popover } from "react-aria-components";
import { formsApi } from "../../../src/api/forms.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { isSharedKind } from "../../../src/model/accounts/roles.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import type { Elements } from "../../../src/model/elements/declare.ts";
import type { Kind } from "../../../src/model/elements/kinds.ts";
import { normaliseForMatching } from "../../../src/model/records/lookup-keys.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { nounFor } from "../../design/format.ts";
import { cacheLabels } from "../label-cache.ts";
import { registerPendingInput } from "../pending-inputs.ts";
import { startersFor } from "./starters.ts";

const CREATE = "create";
const STARTER = "starter:";

/** Only a shared record can be made from nothing but a name. */
async function createNamed(kind: Kind, label: string, sort: Pick<Props, "type" | "scheme">) {
  const { type, scheme } = sort;
  if (kind === "concept" && (type === "term" || type === "place"))
    return callApi(formsApi.term, { label, type, scheme });
  const elements: Elements = elementsOf[kind];
  const naming = Object.keys(elements).find((name) => elements[name]?.searched === "name") ?? "name";
  const { view } = await callApi(recordsApi.create, {
    kind,
    document: { [naming]: label, ...(kind === "concept" && sort) },
  });
  return { id: view.id, label };
}

/** The box keeps no selection, so React Aria would leave its list open, or open it as the text is cleared. */
function CloseAfterPick({ picks }: { picks: number }) {
  const state = use(ComboBoxStateContext);
  const close = useEffectEvent(() => state?.inputValue === "" && state.setOpen(false));
  useEffect(() => {
    const timer = picks > 0 ? setTimeout(() => close()) : undefined;
    return () => clearTimeout(timer);
  }, [picks]);
  return null;
}

/** A thesaurus is short and its words are not to be guessed, so a click lays it open. */
function PickerInput({ lists, ...rest }: ComponentProps<typeof Input> & { lists: boolean }) {
  const state = use(ComboBoxStateContext);
  return <Input {...rest} className="input" onClick={() => lists && state?.open(null, "manual")} />;
}

interface Props {
  kinds: readonly Kind[];
  /** The type and the thesaurus of the concept wanted. */
  type?: string;
  scheme?: string;
  labelling: { id?: string; "aria-label": string; "aria-describedby"?: string };
  autoFocus?: boolean;
  onPick(record: { id: string; label: string }): void;
}

/** Finds a record by its first letters, and offers to add a name or term that is not there. */
export function RecordPicker({ kinds, type, scheme, labelling, autoFocus, onPick }: Props) {
  const [text, setText] = useState("");
  const [focused, setFocused] = useState(false);
  const picking = useRef<Promise<void>>(undefined);
  const typed = text.trim();
  const queryInput = { kinds: [...kinds], type, scheme, text: typed.slice(0, 200) };
  const found = useApiQuery(searchApi.completeLink, queryInput, { enabled: focused, keep: true }).data ?? [];
  const isTyped = ({ label }: { label: string }) => normaliseForMatching(label) === normaliseForMatching(typed);
  const creatable = kinds.length === 1 ? kinds.find(isSharedKind) : undefined;
  const options = found.map(({ id, label, detail, kind }) => ({
    id,
    label,
    detail: detail || (kinds.length > 1 ? nounFor(kind) : ""),
  }));
  const starters = startersFor(focused ? (type === "place" && typed ? "places" : scheme) : undefined, typed).filter(
    ({ label }) => !found.some((each) => normaliseForMatching(each.label) === normaliseForMatching(label)),
  );
  options.push(...starters.map((each) => ({ id: STARTER + each.label, ...each })));
  if (scheme && !typed) options.sort((a, b) => a.label.localeCompare(b.label));
  if (creatable && typed && !options.some(isTyped))
    options.push({ id: CREATE, label: `Add “${typed}”`, detail: `new ${nounFor(creatable)}` });

  const [picks, setPicks] = useState(0);
  // Adding a name takes a moment, in which the form may change.
  const latest = useRef(onPick);
  latest.current = onPick;
  function pick(record: { id: string; label: string }) {
    cacheLabels([record]);
    setText("");
    setPicks(picks + 1);
    latest.current(record);
  }

  /** Takes the record with exactly the typed name, or adds it. */
  async function pickTyped() {
    const [match, second] = (await callApi(searchApi.completeLink, queryInput)).filter(isTyped);
    if (second || !(match ?? creatable))
      throw new Error(`${labelling["aria-label"]}: choose “${typed}” from the list, or clear it.`);
    if (match) pick(match);
    else if (creatable) pick(await createNamed(creatable, typed, { type, scheme }));
  }
  const finish = (starter?: string) => {
    const pickStarter = (label: string) => createNamed("concept", label, { type, scheme }).then(pick);
    picking.current ??= (starter ? pickStarter(starter) : pickTyped()).finally(() => {
      picking.current = undefined;
    });
    return picking.current;
  };
  useEffect(() => (typed ? registerPendingInput(finish) : undefined));

  return (
    <ComboBox
      {...labelling}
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
        else if (key === CREATE) finish().catch(showFailure);
        else if (String(key).startsWith(STARTER)) finish(String(key).slice(STARTER.length)).catch(showFailure);
      }}
    >
      <PickerInput
        lists={scheme !== undefined}
        placeholder={scheme ? "Choose or type" : creatable ? "Type to find or add" : "Type to find"}
        onKeyDownCapture={(event) => {
          if (event.key !== "Enter" || !typed || event.currentTarget.getAttribute("aria-activedescendant")) return;
          event.preventDefault();
          finish().catch(showFailure);
        }}
      />
      <CloseAfterPick picks={picks} />
      <Popover className="floating" placement="bottom start">
        <ListBox<(typeof options)[number]>
          className="options"
          renderEmptyState={() => <p className="option aside">Nothing found</p>}
        >
          {({ label, detail }) => (
            <ListBoxItem className="option" textValue={label}>
              {label} <span className="aside">{detail}</span>
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
