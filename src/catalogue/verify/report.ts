export interface VerifyFault {
  kind: "database" | "record" | "original missing" | "original changed" | "derivative missing" | "derivative changed";
  /** The ids of the records concerned. */
  records: string[];
  /** Within the catalogue's folder. */
  path: string | null;
  message: string;
  repaired: boolean;
}

export interface VerifyReport {
  /** Whether no fault is left. */
  ok: boolean;
  records: number;
  originals: number;
  faults: VerifyFault[];
  /** Originals that no record names, as an import that was cut off leaves them. They are not faults, and stay. */
  unused: string[];
  /** Originals in cold storage. They are there, but could not be read and checked. They are not faults. */
  cold: string[];
}
