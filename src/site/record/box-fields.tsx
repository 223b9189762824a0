// The part of the suggestion form that says where in the picture. A script lets the visitor draw what these fields hold.
import { boxSides } from "../../api/suggestions.ts";
import type { Picture } from "../../model/gate/view.ts";
import { assets } from "../assets.ts";
import { usePageContext } from "../page-context.ts";
import { regionWords } from "../words/regions.ts";

interface Props {
  picture: Picture;
  typed?: Readonly<Record<string, unknown>>;
  isInvalid?: boolean;
}

export function BoxFields({ picture, typed = {}, isInvalid }: Props) {
  const { language, links, words: allWords } = usePageContext();
  const words = regionWords[language];
  const typedText = (name: string) => (typeof typed[name] === "string" ? typed[name] : undefined);
  return (
    <fieldset className="box-fields">
      <legend>
        {words.where} <span className="aside">({allWords.suggest.optional})</span>
      </legend>
      <input type="hidden" name="image" value={picture.file} />
      <p className="aside">
        <span data-needs-script hidden>
          {words.drawHelp}{" "}
        </span>
        {words.numbersHelp}
      </p>
      {boxSides.map((side) => (
        <div key={side} className="entry">
          <label htmlFor={`box-${side}`}>{words[side]}</label>
          <input
            id={`box-${side}`}
            type="number"
            name={side}
            min={0}
            max={100}
            step="any"
            defaultValue={typedText(side)}
            aria-invalid={isInvalid}
          />
        </div>
      ))}
      <button type="button" className="quiet" data-needs-script hidden>
        {words.clear}
      </button>
      <script type="module" src={links.asset(assets.drawBoxScript)} />
    </fieldset>
  );
}
