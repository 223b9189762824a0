import { createHash, randomBytes, randomInt, scrypt, timingSafeEqual } from "node:crypto";
import { MIN_PASSWORD_LENGTH } from "../../model/accounts/user.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

export const newSecret = () => randomBytes(32).toString("base64url");

/** A secret is long and random, so a fast hash is enough. */
export const hashSecret = (secret: string) => createHash("sha256").update(secret).digest("hex");

/** No letters or figures that look alike, as it may be copied by hand. */
const PASSWORD_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

export const newPassword = () =>
  Array.from({ length: 4 }, () =>
    Array.from({ length: 4 }, () => PASSWORD_ALPHABET[randomInt(PASSWORD_ALPHABET.length)]).join(""),
  ).join("-");

/** One of the settings of OWASP's Password Storage Cheat Sheet. Each hash names its own, so they can be raised. */
const SCRYPT_COST = { N: 2 ** 15, r: 8, p: 3 };

const deriveKey = (password: string, salt: string, { N, r, p }: typeof SCRYPT_COST) =>
  new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashPassword(password: string): Promise<string> {
  if (password.length < MIN_PASSWORD_LENGTH || password.length > 200) {
    throw new Refusal(problem("password-length", { min: MIN_PASSWORD_LENGTH }));
  }
  const salt = randomBytes(16).toString("hex");
  return [
    "scrypt",
    SCRYPT_COST.N,
    SCRYPT_COST.r,
    SCRYPT_COST.p,
    salt,
    (await deriveKey(password, salt, SCRYPT_COST)).toString("hex"),
  ].join("$");
}

/** Takes as long without a hash as with one, so that the timing does not reveal whether a login exists. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, N = SCRYPT_COST.N, r = SCRYPT_COST.r, p = SCRYPT_COST.p, salt = "", key] = hash?.split("$") ?? [];
  const derived = await deriveKey(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, "hex"));
}
