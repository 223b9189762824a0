import { basePath } from "../api/client.ts";
import { t } from "../language/words.ts";
import { guidePageOf } from "./guide-pages.ts";

/** Opens the guide's page for a screen in a tab of its own, so that the screen stays as it is. */
export function HelpLink({ path }: { path: string }) {
  const page = guidePageOf(path);
  return (
    <a className="help-link" href={`${basePath}/staff/help/${page ? `guide/${page}` : ""}`} target="fototeca-help">
      {t("Help [manual]")}
    </a>
  );
}
