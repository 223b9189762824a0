import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { afterFile } from "./tidy.ts";

export const CLIENT_SECRET = "an invented client secret";

const LOGIN_FORM = `<!doctype html><title>Provider</title><form method="get"><label>Account <input name="account"></label>
<button>Continue</button></form>`;

/** The provider's own pages load a font from the web, so it gets this one. The account "cancel" says no. */
async function interact(provider, request, response) {
  const accountId = new URL(request.url, provider.issuer).searchParams.get("account");
  if (!accountId) return response.setHeader("content-type", "text/html").end(LOGIN_FORM);
  if (accountId === "cancel") return provider.interactionFinished(request, response, { error: "access_denied" });
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

/** A real OpenID Connect provider on loopback, for a site at `base`. `accounts` holds the claims of each subject. */
export async function oidcProvider(base, configuration = {}) {
  const accounts = {};
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  afterFile(stop);
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const provider = new Provider(issuer, {
    clients: [{ client_id: "fototeca", client_secret: CLIENT_SECRET, redirect_uris: [`${base}/staff/sso/callback`] }],
    clientDefaults: { id_token_signed_response_alg: "ES256" },
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["an invented cookie key"] },
    claims: { profile: ["name", "preferred_username"], email: ["email"], groups: ["groups", "realm_access"] },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    features: { devInteractions: { enabled: false } },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    renderError: (context, error) => Object.assign(context, { body: JSON.stringify(error) }),
    ...configuration,
  });
  const answer = provider.callback();
  server.on("request", (request, response) =>
    request.url.startsWith("/interaction/") ? interact(provider, request, response) : answer(request, response),
  );

  /** Plays a new browser from the authorization request on, and gives the address at the site to which it is sent. */
  async function signInAs(account, address) {
    const cookies = new Map();
    let url = new URL(address);
    while (url.origin === issuer) {
      if (url.pathname.startsWith("/interaction/")) url.searchParams.set("account", account);
      const response = await fetch(url, { redirect: "manual", headers: { cookie: [...cookies.values()].join("; ") } });
      for (const line of response.headers.getSetCookie()) cookies.set(line.split("=")[0], line.split(";")[0]);
      if (!response.headers.has("location")) throw new Error(await response.text());
      url = new URL(response.headers.get("location"), url);
    }
    return url;
  }

  const environment = {
    FOTOTECA_OIDC_ISSUER: issuer,
    FOTOTECA_OIDC_CLIENT_ID: "fototeca",
    FOTOTECA_OIDC_CLIENT_SECRET: CLIENT_SECRET,
    FOTOTECA_OIDC_ROLES: "volunteers=contributor; cn=curators,ou=groups=editor; it=administrator",
    FOTOTECA_OIDC_NAME: "Museum account",
  };
  return { issuer, accounts, environment, signInAs, stop };
}
