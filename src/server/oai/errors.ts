export type ErrorCode =
  | "badArgument"
  | "badResumptionToken"
  | "badVerb"
  | "cannotDisseminateFormat"
  | "idDoesNotExist"
  | "noMetadataFormats"
  | "noRecordsMatch"
  | "noSetHierarchy";

export interface Problem {
  code: ErrorCode;
  message: string;
}

/** A request that is answered with `error` elements, one for each problem, under HTTP status 200. */
export class ProtocolError extends Error {
  override name = "ProtocolError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ message }) => message).join(" "));
  }
}

export const protocolError = (code: ErrorCode, message: string) => new ProtocolError([{ code, message }]);
