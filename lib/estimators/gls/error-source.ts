import type { SparseMatrix } from "../../numerics/sparse.js";

/** One way in which the prior or the counts err: by `pattern` times independent normal numbers of some deviation. */
export interface ErrorSource {
  name: string;
  /** Whether its rows are cells or counts. */
  of: "prior" | "counts";
  pattern: SparseMatrix;
  /** The deviation to expect before any count is seen. */
  typical: number;
  /** How far its logarithm may be from that, as a standard deviation. At 0 it is not learnt. */
  doubt: number;
}
