import type { ReactNode } from "react";
import { suggestionMaxLengths, type VisitorSuggestion } from "../../api/suggestions.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { suggestedFields } from "../../model/suggested-fields.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { PictureImage } from "../parts/picture.tsx";

export const STYLESHEET = "suggest.css";

/** What a rejected form is shown again with. */
export interface FormState {
  typed?: Readonly<Record<string, unknown>>;
  invalidFields?: (keyof VisitorSuggestion)[];
  problem?: "tooMany" | "unreadable";
}

function Frame({ view, title, children }: { view: PublicView; title: string; children: ReactNode }) {
  const context = usePageContext();
  const { links } = context;

  return (
    <Layout title={title} state={[]} noindex head={<link rel="stylesheet" href={links.asset(STYLESHEET)} />}>
      <div className="suggest">
        <div>
          <h1>{title}</h1>
          {children}
        </div>
        <figure>
          {view.picture && !view.advisory && <PictureImage of={view} picture={view.picture} size="preview" eager />}
          <figcaption>
            <a href={links.record(view.id)}>{headingOf(view, context)}</a>
            <p className="aside">{[view.date?.text, view.title && view.code].filter(Boolean).join(" · ")}</p>
          </figcaption>
        </figure>
      </div>
    </Layout>
  );
}

const INPUT_ATTRIBUTES = {
  value: {},
  credit: { autoComplete: "name" },
  email: { type: "email", autoComplete: "email" },
};

function FormField({ name, typed, invalidFields }: FormState & { name: keyof typeof suggestionMaxLengths }) {
  const words = usePageContext().words.suggest;
  const id = `suggest-${name}`;
  const given = typed?.[name];
  const shared = {
    id,
    name,
    maxLength: suggestionMaxLengths[name],
    required: name === "value",
    defaultValue: typeof given === "string" ? given : undefined,
    "aria-describedby": `${id}-help`,
    "aria-invalid": invalidFields?.includes(name),
  };
  return (
    <div className="entry">
      <label htmlFor={id}>
        {words[name]} {!shared.required && <span className="aside">({words.optional})</span>}
      </label>
      {name === "note" ? <textarea rows={3} {...shared} /> : <input {...INPUT_ATTRIBUTES[name]} {...shared} />}
      <p id={`${id}-help`} className="aside">
        {words[`${name}Help`]}
      </p>
    </div>
  );
}

export function FormPage({ view, ...formState }: FormState & { view: PublicView }) {
  const { words: allWords, links } = usePageContext();
  const words = allWords.suggest;
  const { typed, invalidFields, problem } = formState;
  const message = invalidFields
    ? `${words.check} ${invalidFields.map((name) => words[name]).join(", ")}`
    : problem && words[problem];
  return (
    <Frame view={view} title={words.title}>
      <p className="lede">{words.lede}</p>
      {message && (
        <p className="notice" role="alert">
          {message}
        </p>
      )}
      <form method="post" action={links.suggest(view.id)}>
        <fieldset>
          <legend>{words.field}</legend>
          {suggestedFields.map((field) => (
            <label key={field}>
              <input type="radio" name="field" value={field} required defaultChecked={field === typed?.field} />
              {words[field]}
            </label>
          ))}
        </fieldset>
        <FormField name="value" {...formState} />
        <FormField name="note" {...formState} />
        <FormField name="credit" {...formState} />
        <FormField name="email" {...formState} />
        <button type="submit" className="button">
          {words.send}
        </button>
      </form>
    </Frame>
  );
}

export function ThanksPage({ view }: { view: PublicView }) {
  const { words: allWords, links } = usePageContext();
  const words = allWords.suggest;
  return (
    <Frame view={view} title={words.thanks}>
      <p className="lede">{words.thanksText}</p>
      <p className="next-links">
        <a className="more-link" href={links.record(view.id)}>
          {words.back}
        </a>
        <a className="more-link" href={links.suggest(view.id)}>
          {words.another}
        </a>
      </p>
    </Frame>
  );
}
