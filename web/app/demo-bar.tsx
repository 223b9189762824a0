import { DEMO_PATH, demoApi } from "../../src/api/demo.ts";
import { API_PATH, CSRF_HEADER } from "../../src/api/route.ts";
import { basePath } from "../api/client.ts";
import { Button } from "../design/button.tsx";
import { t } from "../language/words.ts";

/** Where the user's own catalogue is served, if this workbench is the demo's. */
const ownBasePath = basePath.endsWith(DEMO_PATH) ? basePath.slice(0, -DEMO_PATH.length) : undefined;

/** The usual client would call the demo's own API. If the removal fails, the demo is still apart, so leaving goes on. */
async function leaveDemo(): Promise<void> {
  const { method, path } = demoApi.remove;
  const headers = { [CSRF_HEADER]: "1", "content-type": "application/json" };
  await fetch(`${ownBasePath}${API_PATH}${path}`, { method, headers, body: "{}" }).catch(() => undefined);
  location.assign(`${ownBasePath}/staff`);
}

export const DemoBar = () =>
  ownBasePath !== undefined && (
    <aside className="row demo-bar" aria-label={t("Demo")}>
      <p>{t("This is the demo. Its photographs are invented, and what you do here is deleted when you leave.")}</p>
      <a className="push-right" href={`${basePath}/`} target="_blank" rel="noreferrer">
        {t("See its public site")}
      </a>
      <Button onPress={leaveDemo}>{t("Leave the demo")}</Button>
    </aside>
  );
