// The conversation with an OpenID Connect provider: the authorization code flow, with PKCE, state and nonce.
import * as client from "openid-client";
import type { Identity } from "../../model/accounts/single-sign-on.ts";
import { newSecret } from "../access/secrets.ts";
import type { SignOnSettings } from "./settings.ts";

const TIMEOUT_SECONDS = 10;

/** What the browser keeps while it is at the provider, so that any server can finish the sign-in. */
export interface SignOnAttempt {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Person extends Identity {
  /** The user name that they would like. */
  login: string;
  name: string;
  groups: string[];
}

type Claims = Readonly<Record<string, unknown>>;

/** A claim's name may hold dots, as an address does; otherwise they lead into it, as in realm_access.roles. */
function claimAt(claims: Claims, name: string): unknown {
  return claims[name] ?? name.split(".").reduce<unknown>((parent, key) => Object(parent)[key], claims);
}

const textsIn = (values: unknown[]) =>
  values.filter((value): value is string => typeof value === "string" && value.trim() !== "");

function personFrom(claims: Claims, identity: Identity, groupsClaim: string): Person {
  const [login = identity.subject] = textsIn([claims.preferred_username, claims.email]);
  const [name = login] = textsIn([claims.name, textsIn([claims.given_name, claims.family_name]).join(" ")]);
  return { ...identity, login, name, groups: textsIn([claimAt(claims, groupsClaim)].flat()) };
}

/** In the body where the provider allows it: providers disagree on how a secret is encoded in the header. */
function clientAuthentication(secret: string): client.ClientAuth {
  return (server, ...request) => {
    const takesBody = server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
    return (takesBody ? client.ClientSecretPost : client.ClientSecretBasic)(secret)(server, ...request);
  };
}

export class Provider {
  private discovered?: client.Configuration;

  constructor(private readonly settings: SignOnSettings) {}

  /** Asked for when first needed, so that a provider's outage does not keep the site from starting. */
  private async configuration(): Promise<client.Configuration> {
    const { issuer, clientId, clientSecret } = this.settings;
    const url = new URL(issuer);
    this.discovered ??= await client.discovery(url, clientId, undefined, clientAuthentication(clientSecret()), {
      timeout: TIMEOUT_SECONDS,
      // The settings allow http only on this computer.
      execute: url.protocol === "http:" ? [client.allowInsecureRequests] : [],
    });
    return this.discovered;
  }

  /** Gives the address to send the browser to. With `askAgain`, the provider does not rely on its own session. */
  async begin(redirectUri: string, askAgain: boolean): Promise<{ address: string; attempt: SignOnAttempt }> {
    const configuration = await this.configuration();
    const attempt = { state: newSecret(), nonce: newSecret(), verifier: newSecret() };
    // Some providers give groups only under this scope, and others refuse a scope that they do not know.
    const hasGroupsScope = configuration.serverMetadata().scopes_supported?.includes("groups");
    const address = client.buildAuthorizationUrl(configuration, {
      redirect_uri: redirectUri,
      scope: this.settings.scope ?? `openid profile email${hasGroupsScope ? " groups" : ""}`,
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await client.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: "S256",
      ...(askAgain && { prompt: "login" }),
    });
    return { address: address.href, attempt };
  }

  /** `callback` is the redirect URI with the parameters that the provider added. */
  async finish(callback: URL, { state, nonce, verifier }: SignOnAttempt): Promise<Person> {
    const configuration = await this.configuration();
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const tokens = await client.authorizationCodeGrant(configuration, callback, checks);
    const idToken = tokens.claims();
    if (!idToken) throw new Error("The provider sent no ID token.");
    const { groupsClaim } = this.settings;
    const isComplete = idToken.name !== undefined && claimAt(idToken, groupsClaim) !== undefined;
    const userInfo =
      isComplete || !configuration.serverMetadata().userinfo_endpoint
        ? {}
        : await client.fetchUserInfo(configuration, tokens.access_token, idToken.sub);
    return personFrom({ ...userInfo, ...idToken }, { issuer: idToken.iss, subject: idToken.sub }, groupsClaim);
  }

  /** Offers a code that does not exist. A provider that knows the client refuses the code, and not the client. */
  async acceptsClient(redirectUri: string): Promise<boolean> {
    const configuration = await this.configuration();
    const parameters = { code: newSecret(), code_verifier: newSecret(), redirect_uri: redirectUri };
    try {
      await client.genericGrantRequest(configuration, "authorization_code", parameters);
      return true;
    } catch (error) {
      if (error instanceof client.WWWAuthenticateChallengeError) return false;
      if (!(error instanceof client.ResponseBodyError)) throw error;
      return !["invalid_client", "unauthorized_client"].includes(error.error);
    }
  }

  /** Whether the person, or the provider's own policy, said no. */
  isDenial(error: unknown): boolean {
    return error instanceof client.AuthorizationResponseError && error.error === "access_denied";
  }

  /** For the log. The error itself goes no further, because it holds the provider's whole answer, tokens included. */
  describeFailure(error: unknown): string {
    const { message, error: code, error_description: description, cause }: Claims = Object(error);
    const parts = textsIn([message, code, description, cause instanceof Error && cause.message]);
    return parts.join(": ").replaceAll(this.settings.clientSecret(), "…");
  }
}
