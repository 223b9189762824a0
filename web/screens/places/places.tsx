import "./places.css";
import { useState } from "react";
import { type PlaceProposal, placesApi } from "../../../src/api/places.ts";
import { basePath, callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager, usePaging } from "../../design/pager.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { t } from "../../language/words.ts";
import { NamesPage } from "../names/names-page.tsx";
import { GazetteerCredit } from "./credit.tsx";
import { type Candidate, ProposalRow } from "./proposal-row.tsx";

const PAGE_SIZE = 50;

const sections = [
  {
    holds: ({ isClear }: PlaceProposal) => isClear,
    label: (count: number) => t("One match ({count, number})", { count }),
    advice: t("Untick any that is wrong. A street or building gets the centre of its town, marked as approximate."),
  },
  {
    holds: ({ isClear, candidates }: PlaceProposal) => !isClear && candidates.length > 0,
    label: (count: number) => t("To choose ({count, number})", { count }),
    advice: t(
      "These names leave room for doubt, so nothing is chosen for you. The likeliest town stands first, but a small village may not be listed at all.",
    ),
  },
  {
    holds: ({ candidates }: PlaceProposal) => candidates.length === 0,
    label: (count: number) => t("Not found ({count, number})", { count }),
    advice: t(
      "The gazetteer has towns of 500 people or more. Look up the nearest, or open the place and type its coordinates.",
    ),
  },
];

const keyOf = ({ places }: PlaceProposal) => places[0]?.id ?? "";
const countPlaces = (proposals: PlaceProposal[]) => proposals.reduce((sum, { places }) => sum + places.length, 0);

/** What will be saved: the clear matches, as far as the user has not changed them, and what the user has chosen. */
function useChoices(proposals: PlaceProposal[]) {
  const [picked, setPicked] = useState<Record<string, Candidate | undefined>>({});
  const [leftOut, setLeftOut] = useState<ReadonlySet<string>>(new Set());
  function chosenFor(proposal: PlaceProposal) {
    if (keyOf(proposal) in picked) return picked[keyOf(proposal)];
    return proposal.isClear ? proposal.candidates[0] : undefined;
  }
  const choices = proposals.flatMap((proposal) => {
    const chosen = chosenFor(proposal);
    if (!chosen) return [];
    const { geonamesId, isApproximate } = chosen;
    return proposal.places.filter(({ id }) => !leftOut.has(id)).map(({ id }) => ({ id, geonamesId, isApproximate }));
  });
  return {
    choices,
    chosenFor,
    leftOut,
    choose: (proposal: PlaceProposal, candidate: Candidate | undefined) =>
      setPicked((before) => ({ ...before, [keyOf(proposal)]: candidate })),
    leaveOut: (id: string, isLeftOut: boolean) =>
      setLeftOut(new Set(isLeftOut ? [...leftOut, id] : [...leftOut].filter((each) => each !== id))),
  };
}

function Review({ proposals, total }: { proposals: PlaceProposal[]; total: number }) {
  const { choices, chosenFor, choose, leftOut, leaveOut } = useChoices(proposals);
  const filled = sections.filter(({ holds }) => proposals.some(holds));
  const [wanted, setWanted] = useState(filled[0]);
  const section = filled.find((each) => each === wanted) ?? filled[0];
  const paging = usePaging(section?.advice, PAGE_SIZE);
  const [isSaving, setSaving] = useState(false);
  const listed = proposals.filter((proposal) => section?.holds(proposal));
  const shown = listed.slice(paging.page.offset, paging.page.offset + PAGE_SIZE);
  const undecided = shown.filter((proposal) => !chosenFor(proposal) && !proposal.isClear && proposal.candidates[0]);

  async function save() {
    setSaving(true);
    await runUndoable(callApi(placesApi.locate, { choices }), ({ count }) =>
      t("{count, plural, one {# place is} other {# places are}} on the map.", { count }),
    );
    setSaving(false);
  }
  return (
    <>
      <p>
        {t("{total, plural, one {# place has} other {# places have}} no coordinates yet.", { total })}{" "}
        {countPlaces(proposals) < total && t("Save these to see the rest.")}
      </p>
      <div className="places-bar">
        <SegmentedControl
          label={t("Matches")}
          options={filled.map((each) => ({
            value: each,
            label: each.label(countPlaces(proposals.filter(each.holds))),
          }))}
          value={section}
          onChange={setWanted}
        />
        <Button tone="primary" isDisabled={choices.length === 0} isPending={isSaving} onPress={save}>
          {t("Put {count, plural, one {# place} other {# places}} on the map", { count: choices.length })}
        </Button>
      </div>
      <div className="places-advice">
        <p className="muted">{section?.advice}</p>
        {undecided.length > 1 && (
          <Button
            onPress={() => {
              for (const proposal of undecided) choose(proposal, proposal.candidates[0]);
            }}
          >
            {t("Choose the first of each on this page")}
          </Button>
        )}
      </div>
      <ul className="places-list">
        {shown.map((proposal) => (
          <ProposalRow
            key={keyOf(proposal)}
            proposal={proposal}
            chosen={chosenFor(proposal)}
            onChoose={(candidate) => choose(proposal, candidate)}
            leftOut={leftOut}
            onLeaveOut={leaveOut}
          />
        ))}
      </ul>
      <Pager total={listed.length} paging={paging} />
      <GazetteerCredit />
    </>
  );
}

export function PlacesScreen() {
  const found = useApiQuery(placesApi.proposals, {});
  return (
    <NamesPage>
      {!found.data && <QueryStatus for={found} />}
      {found.data?.total === 0 && (
        <EmptyState
          title={t("No place is waiting for coordinates")}
          action={<a href={`${basePath}/places`}>{t("See the map")}</a>}
        >
          {t("When an import or a card names a place without them, its matches are proposed here.")}{" "}
          {t("Places with coordinates are on the map once their photographs are public.")}
        </EmptyState>
      )}
      {found.data && found.data.total > 0 && <Review proposals={found.data.proposals} total={found.data.total} />}
    </NamesPage>
  );
}
