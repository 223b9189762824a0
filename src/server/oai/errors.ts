// These are for harvesters, and have the codes that OAI-PMH defines, not those of src/problems.
export type OaiErrorCode =
  | "badArgument"
  | "badResumptionToken"
  | "badVerb"
  | "cannotDisseminateFormat"
  | "idDoesNotExist"
  | "noMetadataFormats"
  | "noRecordsMatch"
  | "noSetHierarchy";

export interface OaiError {
  code: OaiErrorCode;
  message: string;
}

/** A request that is answered with `error` elements, one for each fault, under HTTP status 200. */
export class ProtocolError extends Error {
  override name = "ProtocolError";

  constructor(readonly errors: readonly OaiError[]) {
    super(errors.map(({ message }) => message).join(" "));
  }
}

export const protocolError = (code: OaiErrorCode, message: string) => new ProtocolError([{ code, message }]);
