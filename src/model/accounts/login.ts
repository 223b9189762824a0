// Apart from the schemas in user.ts, so that the command line can start without loading Zod.
export const normaliseLogin = (login: string) => login.normalize("NFKC").trim().toLowerCase();
