// What the server and the workbench both need to know of single sign-on.

/** Who someone is at an OpenID Connect provider. Only this pair is stable: names and e-mail addresses are given anew. */
export interface Identity {
  issuer: string;
  subject: string;
}

/** Below the site's address. The second is the redirect URI that the provider is told of. */
export const SIGN_ON_START_PATH = "/staff/sso/start";
export const SIGN_ON_CALLBACK_PATH = "/staff/sso/callback";

/** The workbench's screen that says why someone was not let in. */
export const SIGN_ON_REFUSED_SCREEN = "/not-signed-in";

/** The problems that this screen shows. They have no parameters, so a link cannot put its own words on the page. */
export const signOnRefusals = [
  "sign-on-no-group",
  "sign-on-shut-out",
  "sign-on-no-institute",
  "sign-on-denied",
  "sign-on-expired",
  "sign-on-failed",
] as const;
export type SignOnRefusal = (typeof signOnRefusals)[number];
