import { placesApi } from "../../../api/places.ts";
import { completePlace } from "../../../catalogue/places/complete.ts";
import { countUnlocated, locatePlaces, proposePlaces } from "../../../catalogue/places/review.ts";
import { type Endpoint, implement } from "../handler.ts";

export const placeEndpoints: Endpoint[] = implement("places", placesApi, {
  complete: completePlace,
  unlocated: countUnlocated,
  proposals: proposePlaces,
  locate: locatePlaces,
});
