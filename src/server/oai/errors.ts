export type OaiErrorCode =
  | "badArgument"
  | "badResumptionToken"
  | "badVerb"
  | "cannotDisseminateFormat"
  | "idDoesNotExist"
  | "noMetadataFormats"
  | "noRecordsMatch"
  | "noSetHierarchy";

export interface OaiProblem {
  code: OaiErrorCode;
  message: string;
}

/** A request that is answered with `error` elements, one for each problem, under HTTP status 200. */
export class ProtocolError extends Error {
  override name = "ProtocolError";

  constructor(readonly problems: readonly OaiProblem[]) {
    super(problems.map(({ message }) => message).join(" "));
  }
}

export const protocolError = (code: OaiErrorCode, message: string) => new ProtocolError([{ code, message }]);
