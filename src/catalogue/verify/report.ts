import type { Problem } from "../../problems/problem.ts";
export interface VerifyFault extends Problem {
  kind: "database" | "record" | "original missing" | "original changed" | "derivative missing" | "derivative changed";
  /** The ids of the records concerned. */
  records: string[];
  /** Within the catalogue's folder. */
  path: string | null;
  repaired: boolean;
}

export interface VerifyReport {
  /** Whether no fault is left. */
  ok: boolean;
  records: number;
  originals: number;
  faults: VerifyFault[];
  /** Originals that no record refers to, such as an interrupted import leaves. They are not faults, and are kept. */
  unused: string[];
  /** Originals in cold storage. They are there, but could not be read and checked. They are not faults. */
  cold: string[];
}
