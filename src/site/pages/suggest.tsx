import type { ReactNode } from "react";
import { suggestionMaxLengths, type VisitorSuggestion } from "../../api/suggestions.ts";
import type { Picture, PublicView } from "../../model/gate/view.ts";
import { suggestedFields } from "../../model/suggested-fields.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { cssVariables } from "../parts/css-variables.ts";
import { FormEntry, type FormState, FormStyles } from "../parts/form-entry.tsx";
import { headingOf, referenceCodeOf } from "../parts/labels.ts";
import { Layout } from "../parts/layout.tsx";
import { aspectRatioOf, PictureImage } from "../parts/picture.tsx";
import { BoxFields } from "../record/box-fields.tsx";
import { regionWords } from "../words/regions.ts";

type SuggestionFormState = FormState<keyof VisitorSuggestion>;

/** The scan that the visitor came from, or else the main picture. None under an advisory. */
function pictureFor(view: PublicView, { parameters }: PageContext, typed?: FormState["typed"]) {
  if (view.advisory) return undefined;
  const chosen = typed?.image ?? parameters.get("image");
  return view.physicalImages.find(({ id }) => id === chosen)?.picture ?? view.picture ?? undefined;
}

interface FrameProps {
  view: PublicView;
  picture: Picture | undefined;
  title: string;
  children: ReactNode;
}

function Frame({ view, picture, title, children }: FrameProps) {
  const context = usePageContext();
  const { links } = context;

  return (
    <Layout
      title={title}
      state={picture && picture.file !== view.picture?.file ? [["image", picture.file]] : []}
      noindex
      head={<FormStyles />}
    >
      <div className="suggest">
        <div>
          <h1>{title}</h1>
          {children}
        </div>
        <figure>
          {picture && (
            <div className="box-surface" style={cssVariables({ "--ratio": aspectRatioOf(picture) })}>
              <PictureImage of={view} picture={picture} size="preview" eager />
            </div>
          )}
          <figcaption>
            <a href={links.record(view.id)}>{headingOf(view, context)}</a>
            <p className="aside">
              {[view.date?.text, view.title && referenceCodeOf(view)].filter(Boolean).join(" · ")}
            </p>
          </figcaption>
        </figure>
      </div>
    </Layout>
  );
}

export function FormPage({ view, ...formState }: SuggestionFormState & { view: PublicView }) {
  const context = usePageContext();
  const { links, language } = context;
  const { inscription, where } = regionWords[language];
  const words = { ...context.words.suggest, inscription, box: where, image: where };
  const { typed, invalidFields, problem } = formState;
  const picture = pictureFor(view, context, typed);
  const fields = suggestedFields.filter((field) => picture || field !== "inscription");
  const message = invalidFields
    ? `${words.check} ${invalidFields.map((name) => words[name]).join(", ")}`
    : problem && words[problem];
  const entry = (name: keyof typeof suggestionMaxLengths) => ({
    ...formState,
    form: "suggest",
    name,
    label: words[name],
    help: words[`${name}Help`],
    maxLength: suggestionMaxLengths[name],
  });
  return (
    <Frame view={view} picture={picture} title={words.title}>
      <p className="lede">{words.lede}</p>
      {message && (
        <p className="notice" role="alert">
          {message}
        </p>
      )}
      <form method="post" action={links.suggest(view.id)}>
        <fieldset>
          <legend>{words.field}</legend>
          {fields.map((field) => (
            <label key={field}>
              <input type="radio" name="field" value={field} required defaultChecked={field === typed?.field} />
              {words[field]}
            </label>
          ))}
        </fieldset>
        <FormEntry {...entry("value")} required />
        {picture && <BoxFields picture={picture} typed={typed} isInvalid={invalidFields?.includes("box")} />}
        <FormEntry {...entry("note")} rows={3} />
        <FormEntry {...entry("credit")} autoComplete="name" />
        <FormEntry {...entry("email")} type="email" autoComplete="email" />
        <button type="submit" className="button">
          {words.send}
        </button>
      </form>
    </Frame>
  );
}

export function ThanksPage({ view }: { view: PublicView }) {
  const context = usePageContext();
  const { links } = context;
  const words = context.words.suggest;
  return (
    <Frame view={view} picture={pictureFor(view, context)} title={words.thanks}>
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
