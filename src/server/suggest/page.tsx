import type { ReactNode } from "react";
import { type Offer, suggestedFields, suggestionLengths } from "../../model/api/suggestions.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { Layout } from "../site/parts/layout.tsx";
import { headingOf } from "../site/parts/naming.ts";
import { Print } from "../site/parts/picture.tsx";
import { useVisit } from "../site/visit.ts";

export const STYLESHEET = "suggest.css";

/** A form that comes back to the one who sent it, with what they typed. */
export interface Returned {
  typed?: Readonly<Record<string, unknown>>;
  faults?: (keyof Offer)[];
  problem?: "tooMany" | "unreadable";
}

function Frame({ view, title, children }: { view: PublicView; title: string; children: ReactNode }) {
  const visit = useVisit();
  const { links } = visit;

  return (
    <Layout title={title} state={[]} noindex head={<link rel="stylesheet" href={links.asset(STYLESHEET)} />}>
      <div className="suggest">
        <div>
          <h1>{title}</h1>
          {children}
        </div>
        <figure>
          {view.picture && !view.advisory && <Print of={view} picture={view.picture} size="preview" eager />}
          <figcaption>
            <a href={links.record(view.id)}>{headingOf(view, visit)}</a>
            <p className="aside">{[view.date?.text, view.title && view.code].filter(Boolean).join(" · ")}</p>
          </figcaption>
        </figure>
      </div>
    </Layout>
  );
}

const kindsOfInput = { value: {}, credit: { autoComplete: "name" }, email: { type: "email", autoComplete: "email" } };

function Entry({ name, typed, faults }: Returned & { name: keyof typeof suggestionLengths }) {
  const words = useVisit().words.suggest;
  const id = `suggest-${name}`;
  const given = typed?.[name];
  const shared = {
    ...{ id, name, maxLength: suggestionLengths[name], required: name === "value" },
    defaultValue: typeof given === "string" ? given : undefined,
    "aria-describedby": `${id}-help`,
    "aria-invalid": faults?.includes(name),
  };
  return (
    <div className="entry">
      <label htmlFor={id}>
        {words[name]} {!shared.required && <span className="aside">({words.optional})</span>}
      </label>
      {name === "note" ? <textarea rows={3} {...shared} /> : <input {...kindsOfInput[name]} {...shared} />}
      <p id={`${id}-help`} className="aside">
        {words[`${name}Help`]}
      </p>
    </div>
  );
}

export function FormPage({ view, ...returned }: Returned & { view: PublicView }) {
  const visit = useVisit();
  const [words, links] = [visit.words.suggest, visit.links];
  const { typed, faults, problem } = returned;
  const message = faults ? `${words.check} ${faults.map((name) => words[name]).join(", ")}` : problem && words[problem];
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
        <Entry name="value" {...returned} />
        <Entry name="note" {...returned} />
        <Entry name="credit" {...returned} />
        <Entry name="email" {...returned} />
        <button type="submit" className="button">
          {words.send}
        </button>
      </form>
    </Frame>
  );
}

export function ThanksPage({ view }: { view: PublicView }) {
  const visit = useVisit();
  const [words, links] = [visit.words.suggest, visit.links];
  return (
    <Frame view={view} title={words.thanks}>
      <p className="lede">{words.thanksText}</p>
      <p className="ways">
        <a className="onward" href={links.record(view.id)}>
          {words.back}
        </a>
        <a className="onward" href={links.suggest(view.id)}>
          {words.another}
        </a>
      </p>
    </Frame>
  );
}
