import { useId, useState } from "react";
import type { PlaceProposal } from "../../../src/api/places.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Checkbox } from "../../design/inputs.tsx";
import { useGazetteerPlaces } from "../../form/fields/gazetteer.ts";
import { SuggestingInput } from "../../form/fields/suggesting-input.tsx";
import { t } from "../../language/words.ts";

export type Candidate = PlaceProposal["candidates"][number];

interface Props {
  proposal: PlaceProposal;
  chosen: Candidate | undefined;
  onChoose(candidate: Candidate | undefined): void;
  /** The ids of the places that the choice is not to be applied to. */
  leftOut: ReadonlySet<string>;
  onLeaveOut(id: string, isLeftOut: boolean): void;
}

function PlaceNames({ proposal: { places }, leftOut, onLeaveOut }: Props) {
  const [first, second] = places;
  if (!first) return null;
  if (!second) return <Link to={`/records/${first.id}`}>{first.label}</Link>;
  return (
    <details>
      <summary>
        {first.label} <span className="muted">{t("and {count, number} more", { count: places.length - 1 })}</span>
      </summary>
      <div className="places-members">
        {places.map(({ id, label }) => (
          <Checkbox
            key={id}
            label={label}
            checked={!leftOut.has(id)}
            onChange={(checked) => onLeaveOut(id, !checked)}
          />
        ))}
      </div>
    </details>
  );
}

/** A town that is looked up by hand counts as only near the place, until the user says otherwise. */
function TownSearch({ label, onPick }: { label: string; onPick(candidate: Candidate): void }) {
  const [text, setText] = useState("");
  const found = useGazetteerPlaces(text.trim());
  return (
    <div className="input names-input places-search">
      <SuggestingInput
        id={useId()}
        autoFocus
        aria-label={t("Town for {place}", { place: label })}
        placeholder={t("Type the nearest town")}
        text={text}
        onText={setText}
        highlightsFirst={false}
        suggestions={found.map(({ geonamesId, name }) => ({ value: String(geonamesId), label: name }))}
        onPick={({ value }) => {
          const picked = found.find(({ geonamesId }) => String(geonamesId) === value);
          if (picked) onPick({ ...picked, isApproximate: true });
        }}
      />
    </div>
  );
}

const CandidateName = ({ candidate: { name, population, isApproximate } }: { candidate: Candidate }) => (
  <span>
    {name} {isApproximate && <span className="places-approximate">{t("approximate")}</span>}{" "}
    {population > 0 && <span className="muted">{t("{population, number} inhabitants", { population })}</span>}
  </span>
);

export function ProposalRow(props: Props) {
  const { proposal, chosen, onChoose } = props;
  const group = useId();
  const [isSearching, setSearching] = useState(false);
  const label = proposal.places[0]?.label ?? "";
  const isChosen = ({ geonamesId }: Candidate) => geonamesId === chosen?.geonamesId;
  const offered = proposal.candidates.map((each) => (chosen && isChosen(each) ? chosen : each));
  const options = chosen && !offered.includes(chosen) ? [...offered, chosen] : offered;
  const isProposedAsIs = chosen && proposal.isClear && proposal.candidates.includes(chosen);
  return (
    <li className="places-row">
      <div className="places-name">
        <PlaceNames {...props} />
      </div>
      <fieldset aria-label={label}>
        {options.map((candidate) => (
          <label key={candidate.geonamesId} className="check">
            <input
              type={options.length === 1 ? "checkbox" : "radio"}
              name={group}
              checked={isChosen(candidate)}
              onChange={({ target }) => onChoose(target.checked ? candidate : undefined)}
            />
            <CandidateName candidate={candidate} />
          </label>
        ))}
        {options.length > 1 && (
          <label className="check muted">
            <input type="radio" name={group} checked={!chosen} onChange={() => onChoose(undefined)} />
            {t("Leave for now")}
          </label>
        )}
        {chosen && !isProposedAsIs && (
          <Checkbox
            label={t("It only lies in or near this town")}
            checked={chosen.isApproximate}
            onChange={(isApproximate) => onChoose({ ...chosen, isApproximate })}
          />
        )}
        {isSearching && <TownSearch label={label} onPick={onChoose} />}
      </fieldset>
      <Button tone="quiet" aria-expanded={isSearching} onPress={() => setSearching(!isSearching)}>
        {t("Look up a town")}
      </Button>
    </li>
  );
}
