import { nounFor } from "../../design/kind-words.ts";
import "./names-input.css";
import { Fragment, type KeyboardEvent, useRef, useState } from "react";
import { searchApi } from "../../../src/api/search.ts";
import type { Element } from "../../../src/model/elements/declare.ts";
import { GEONAMES_CREDIT } from "../../../src/model/places/located.ts";
import { normaliseForMatching } from "../../../src/model/records/lookup-keys.ts";
import { conceptFilterOf, linkToName, splitValues, typedNameOf } from "../../../src/standards/card/card.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Icon } from "../../design/icon.tsx";
import { t, term } from "../../language/words.ts";
import { cachedLabel, cacheLabels } from "../label-cache.ts";
import { useGazetteerPlaces } from "./gazetteer.ts";
import { matchingStarterTerms, prefixTest } from "./starters.ts";
import { SuggestingInput, type Suggestion } from "./suggesting-input.tsx";

type LinkElement = Element & { type: "link" };

const isSameName = (a: string, b: string) => normaliseForMatching(a) === normaliseForMatching(b);

function useCompletions(element: LinkElement, text: string, options: { enabled: boolean; keepPrevious?: boolean }) {
  const input = { kinds: [...element.to], ...conceptFilterOf(element), text: text.slice(0, 200) };
  return useApiQuery(searchApi.completeLink, input, options).data;
}

/** Enter takes the first suggestion, so a name that is typed in full must come before the longer ones. */
export const exactFirst = (suggestions: Suggestion[], typed: string): Suggestion[] => [
  ...new Set([...suggestions.filter(({ label }) => isSameName(label, typed)), ...suggestions]),
];

/** The catalogue's records and the starter terms that begin as typed, an exact match first; then the typed name itself. */
function useSuggestions(element: LinkElement, typed: string, isFocused: boolean): Suggestion[] {
  const found = useCompletions(element, typed, { enabled: isFocused, keepPrevious: true });
  if (!isFocused) return [];
  cacheLabels(found ?? []);
  // The answer may still be the one for fewer or other letters.
  const matchesTyped = prefixTest(typed);
  const records = (found ?? [])
    .filter(({ label, detail }) => matchesTyped(`${label} ${detail}`))
    .map(({ id, label, detail }) => ({ value: id, label, detail }));
  const starters = matchingStarterTerms(typed || element.scheme !== "places" ? element.scheme : undefined, typed)
    .filter(({ label }) => !records.some((record) => isSameName(record.label, label)))
    .map((term) => ({ ...term, value: linkToName(term.label) }));
  const known = [...records, ...starters];
  if (!typed || known.some(({ label }) => isSameName(label, typed))) return exactFirst(known, typed);
  const detail = t("new {noun}", {
    noun: element.scheme === "places" ? term("place") : nounFor(element.to[0] ?? "concept"),
  });
  return [...known, { value: linkToName(typed), label: t("Add “{typed}”", { typed }), detail }];
}

const useTownSuggestions = (typed: string, isWanted: boolean): Suggestion[] =>
  useGazetteerPlaces(typed, isWanted)
    .filter(({ name }) => !isSameName(name, typed))
    .map(({ name }) => ({ value: linkToName(name), label: name }))
    .filter(({ value }, index, all) => all.findIndex((each) => each.value === value) === index);

/** Says so if saving will make a record for a typed name, or cannot tell which record is meant. */
function TypedNameMark({ element, name }: { element: LinkElement; name: string }) {
  const matches = useCompletions(element, name, { enabled: true })?.filter(({ label }) => isSameName(label, name));
  const isStarter = matchingStarterTerms(element.scheme, name).some(({ label }) => isSameName(label, name));
  if (!matches || matches.length === 1 || (isStarter && matches.length === 0)) return null;
  return <span className="chip-mark">{matches.length === 0 ? t("new") : t("which one?")}</span>;
}

/** Offers the one record whose name a new name is the beginning of, since Tab keeps half a name as it was typed. */
function FullerName({ element, name, onPick }: { element: LinkElement; name: string; onPick(id: string): void }) {
  const beginsAsTyped = prefixTest(name);
  const completions = useCompletions(element, name, { enabled: true }) ?? [];
  const [only, second] = completions.filter(({ label }) => beginsAsTyped(label));
  if (!only || second || isSameName(only.label, name)) return null;
  cacheLabels([only]);
  return (
    <button type="button" className="chip-offer truncate" tabIndex={-1} onClick={() => onPick(only.id)}>
      {t("Did you mean {label}?", { label: only.label })}
    </button>
  );
}

/** Offers to split a new term at its commas. That is never done unasked, since a term may have one: "Ships, sailing". */
function SplitOffer({
  element,
  name,
  onSplit,
}: {
  element: LinkElement;
  name: string;
  onSplit(names: string[]): void;
}) {
  const parts = splitValues(name.replaceAll(",", ";"));
  const isListOfTerms = parts.length > 1 && element.to.includes("concept") && element.scheme !== "places";
  const completions = useCompletions(element, name, { enabled: isListOfTerms });
  if (!isListOfTerms || !completions || completions.some(({ label }) => isSameName(label, name))) return null;
  return (
    <button type="button" className="chip-offer truncate" tabIndex={-1} onClick={() => onSplit(parts)}>
      {t("Split into {count, number} terms?", { count: parts.length })}
    </button>
  );
}

interface Props {
  element: LinkElement;
  links: readonly string[];
  /** What is typed but is not a chip yet. */
  text: string;
  /** `named` are the links that were just typed or chosen, whether or not they were there already. */
  onChange(links: readonly string[], text: string, named?: readonly string[]): void;
  /** A word to show in a chip, such as a role. */
  remarkOn?(link: string): string | undefined;
  /** While the stored links are not known, all that is typed stays text. */
  isLoading?: boolean;
  placeholder?: string;
  labelProps: { id: string; "aria-label": string; "aria-describedby"?: string };
  onBlur?(): void;
}

/** Names or terms as chips, with one tab stop. A name that has no record is kept as typed until the form is saved. */
export function NamesInput(props: Props) {
  const { element, links, text, onChange, remarkOn, isLoading, placeholder, labelProps, onBlur } = props;
  const [isFocused, setFocused] = useState(false);
  const own = useSuggestions(element, text.trim(), isFocused && !isLoading);
  const towns = useTownSuggestions(text.trim(), element.scheme === "places" && isFocused && !isLoading);
  // The gazetteer's come last, so that Enter never picks one of several namesakes unasked.
  const suggestions = [...own, ...towns.filter((town) => !own.some(({ label }) => isSameName(label, town.label)))];
  const townCredit = towns.length > 0 ? t("Towns: {credit}.", { credit: GEONAMES_CREDIT }) : "";
  const container = useRef<HTMLDivElement>(null);
  const stops = () => [...(container.current?.querySelectorAll<HTMLElement>(".chip button, input") ?? [])];

  function add(added: string[], remainingText = "") {
    const heldAs = (link: string) => links.find((held) => isSameName(cachedLabel(held), typedNameOf(link) ?? ""));
    const named = added.map((link) => (typedNameOf(link) && heldAs(link)) || link);
    onChange([...new Set([...links, ...named])], remainingText, named);
  }
  const addTyped = (names: string, remainingText = "") => add(splitValues(names).map(linkToName), remainingText);
  function remove(link: string, remainingText = text) {
    onChange(
      links.filter((each) => each !== link),
      remainingText,
    );
    stops().at(-1)?.focus();
  }
  /** Turns a chip back into text. What is being typed is never overwritten. */
  function reopen(link: string) {
    if (text === "" && !stops().at(-1)?.matches(":disabled")) remove(link, cachedLabel(link));
  }
  function replace(link: string, others: string[]) {
    onChange([...new Set(links.flatMap((each) => (each === link ? others : each)))], text, others);
    stops().at(-1)?.focus();
  }
  function handleText(typed: string) {
    const end = isLoading ? -1 : typed.lastIndexOf(";");
    if (end < 0) onChange(links, typed.trimStart());
    else addTyped(typed.slice(0, end), typed.slice(end + 1).trimStart());
  }
  function handleInputKey(event: KeyboardEvent<HTMLInputElement>) {
    const last = links.at(-1);
    if ((event.key === "Enter" || event.key === "Tab") && text.trim() !== "") {
      if (event.key === "Enter") event.preventDefault();
      if (isLoading) onChange(links, `${text}; `);
      else addTyped(text);
    } else if (event.key === "Backspace" && text === "" && last && !event.repeat) {
      event.preventDefault();
      remove(last, typedNameOf(last) ?? "");
    } else if (event.key === "F2" && last) reopen(last);
    else if (event.key === "ArrowLeft" && event.currentTarget.selectionEnd === 0) stops().at(-2)?.focus();
  }
  function handleChipKey({ key }: KeyboardEvent, link: string) {
    const at = links.indexOf(link);
    if (key === "ArrowLeft") stops()[at - 1]?.focus();
    else if (key === "ArrowRight") stops()[at + 1]?.focus();
    else if (key === "Backspace" || key === "Delete") remove(link);
    else if (key === "F2") reopen(link);
  }
  return (
    <div className="input names-input" ref={container}>
      {links.map((link) => {
        const typedName = typedNameOf(link);
        return (
          <Fragment key={link}>
            <span className="chip">
              {/* biome-ignore lint/a11y/noStaticElementInteractions: F2 does the same from the keyboard */}
              <span
                className="truncate"
                title={t("{link}\nDouble-click to correct it", { link: cachedLabel(link) })}
                onDoubleClick={() => reopen(link)}
              >
                {cachedLabel(link)}
              </span>
              <span className="chip-remarks">
                {remarkOn?.(link)}
                {typedName && <TypedNameMark element={element} name={typedName} />}
              </span>
              <button
                type="button"
                tabIndex={-1}
                aria-label={t("Take off {link}", { link: cachedLabel(link) })}
                onClick={() => remove(link)}
                onKeyDown={(event) => handleChipKey(event, link)}
              >
                <Icon name="close" />
              </button>
            </span>
            {typedName && <FullerName element={element} name={typedName} onPick={(id) => replace(link, [id])} />}
            {typedName && element.repeats && (
              <SplitOffer
                element={element}
                name={typedName}
                onSplit={(names) => replace(link, names.map(linkToName))}
              />
            )}
          </Fragment>
        );
      })}
      <SuggestingInput
        {...labelProps}
        text={text}
        onText={handleText}
        placeholder={links.length === 0 ? placeholder : undefined}
        suggestions={suggestions}
        highlightsFirst
        hint={
          text && [t("Enter takes the highlighted line. Tab or ; keeps what you typed."), townCredit].join(" ").trim()
        }
        onPick={({ value }) => add([value])}
        onKeyDown={handleInputKey}
        onPaste={(event) => {
          // An input would join pasted lines into one name.
          const pasted = event.clipboardData.getData("text").trim();
          if (!pasted.includes("\n")) return;
          event.preventDefault();
          handleText(`${text}${splitValues(pasted).join(";")};`);
        }}
        onFocus={() => setFocused(true)}
        onBlur={() => {
          setFocused(false);
          onBlur?.();
        }}
      />
    </div>
  );
}
