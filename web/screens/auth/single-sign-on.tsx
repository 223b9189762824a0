import { SIGN_ON_START_PATH, signOnRefusals } from "../../../src/model/accounts/single-sign-on.ts";
import { problem } from "../../../src/problems/problem.ts";
import { basePath } from "../../api/client.ts";
import { problemText } from "../../api/problems.ts";
import { Link, urlWithParameters, useLocation } from "../../app/location.tsx";
import { t } from "../../language/words.ts";
import { AuthLayout } from "./auth-layout.tsx";

/** What staff call their provider. Undefined where there is no single sign-on. */
export const providerName = document.documentElement.dataset.signOn;

const startAddress = (parameters: Record<string, string>) =>
  urlWithParameters(basePath + SIGN_ON_START_PATH, new URLSearchParams(parameters));

/** It leads back to the screen that was asked for. */
export function SignOnButton({ name }: { name: string }) {
  const { path, parameters } = useLocation();
  return (
    <>
      <a className="button primary sign-on" href={startAddress({ screen: urlWithParameters(path, parameters) })}>
        {t("Sign in with {name}", { name })}
      </a>
      <p className="alternative">{t("or with a password")}</p>
    </>
  );
}

export function SignOnRefusedScreen() {
  const { parameters } = useLocation();
  const reason = signOnRefusals.find((code) => code === parameters.get("reason")) ?? "sign-on-failed";
  return (
    <AuthLayout title={t("Not signed in")}>
      <p>{problemText(problem(reason))}</p>
      {providerName && (
        <a className="button primary sign-on" href={startAddress({ again: "yes" })}>
          {t("Try again, or use another account")}
        </a>
      )}
      <p>
        <Link to="/">{t("Sign in with a password")}</Link>
      </p>
    </AuthLayout>
  );
}
