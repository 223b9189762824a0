import { sessionApi } from "../../src/api/session.ts";
import { basePath, callApi } from "../api/client.ts";
import { showFailure } from "../api/undoable.ts";

/** Loads a new page, so that no cached data is left for the next user. */
export const signOut = () =>
  callApi(sessionApi.signOut, {}).then(() => location.assign(`${basePath}/staff`), showFailure);
