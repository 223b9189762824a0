import { DEMO_PATH, demoApi } from "../../../api/demo.ts";
import { enterTrial, removeTrial } from "../../../demo/trial.ts";
import { setSessionCookie } from "../authentication.ts";
import { type Endpoint, implement } from "../handler.ts";

export const demoEndpoints: Endpoint[] = implement("demo", demoApi, {
  enter: async (staff, _input, context) => setSessionCookie(context, await enterTrial(staff), DEMO_PATH),
  async remove({ catalogue }, _input, context) {
    await removeTrial(catalogue);
    return setSessionCookie(context, "", DEMO_PATH);
  },
});
