import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type GazetteerPlace, placesApi } from "../../../src/api/places.ts";
import { apiQuery } from "../../api/hooks.ts";
import { prefixTest } from "./starters.ts";

const MIN_TYPED_LENGTH = 3;
const ASK_AGAIN_MS = 1500;

/** The gazetteer's places for what is being typed. */
export function useGazetteerPlaces(typed: string, isWanted = true): GazetteerPlace[] {
  const enabled = isWanted && typed.length >= MIN_TYPED_LENGTH;
  const { data, isPlaceholderData } = useQuery({
    ...apiQuery(placesApi.complete, { text: typed.slice(0, 200) }),
    enabled,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.data?.isReady === false && ASK_AGAIN_MS,
  });
  const places = (enabled && data?.places) || [];
  // The answer may still be the one for other letters.
  return isPlaceholderData ? places.filter(({ name }) => prefixTest(typed)(name)) : places;
}
