import { filled, type Vector } from "./vector.js";

/** A matrix in compressed rows: row i holds the entries from `starts[i]` up to `starts[i + 1]`, by rising column. */
export class SparseMatrix {
  readonly rows: number;

  constructor(
    readonly columns: number,
    readonly starts: Int32Array,
    readonly indices: Int32Array,
    readonly values: Float64Array,
  ) {
    this.rows = starts.length - 1;
  }

  static fromDense(rows: readonly Vector[]): SparseMatrix {
    return buildRows(rows.length, rows[0]?.length ?? 0, (i, add) => rows[i].forEach((value, j) => add(j, value)));
  }

  /** A x */
  times(x: ArrayLike<number>): number[] {
    return Array.from(addTimes(new Float64Array(this.rows), this, new Float64Array(x)));
  }

  /** Aᵀ y */
  transposeTimes(y: ArrayLike<number>): number[] {
    return Array.from(addTransposeTimes(new Float64Array(this.columns), this, new Float64Array(y)));
  }

  /** Visits the non-zero entries of one row. */
  eachInRow(row: number, visit: (column: number, value: number) => void): void {
    for (let k = this.starts[row]; k < this.starts[row + 1]; k++) visit(this.indices[k], this.values[k]);
  }

  /** The number of non-zero entries in a row. */
  rowSize(row: number): number {
    return this.starts[row + 1] - this.starts[row];
  }

  transpose(): SparseMatrix {
    const starts = new Int32Array(this.columns + 1);
    for (const column of this.indices) starts[column + 1]++;
    for (let j = 0; j < this.columns; j++) starts[j + 1] += starts[j];
    const next = starts.slice();
    const indices = new Int32Array(this.indices.length);
    const values = new Float64Array(this.indices.length);
    for (let i = 0; i < this.rows; i++) {
      for (let k = this.starts[i]; k < this.starts[i + 1]; k++) {
        const at = next[this.indices[k]]++;
        indices[at] = i;
        values[at] = this.values[k];
      }
    }
    return new SparseMatrix(this.rows, starts, indices, values);
  }

  toDense(): number[][] {
    return Array.from({ length: this.rows }, (_, i) => {
      const row = filled(this.columns, 0);
      this.eachInRow(i, (j, value) => (row[j] = value));
      return row;
    });
  }
}

/** total += A x. Solvers call this and the next, since on typed arrays they run three times as fast. */
export function addTimes(
  total: Float64Array,
  { rows, starts, indices, values }: SparseMatrix,
  x: Float64Array,
): Float64Array {
  for (let i = 0, k = 0; i < rows; i++) {
    let row = 0;
    for (const end = starts[i + 1]; k < end; k++) row += values[k] * x[indices[k]];
    total[i] += row;
  }
  return total;
}

/** total += Aᵀ y */
export function addTransposeTimes(
  total: Float64Array,
  { rows, starts, indices, values }: SparseMatrix,
  y: Float64Array,
): Float64Array {
  for (let i = 0, k = 0; i < rows; i++) {
    for (const end = starts[i + 1], factor = y[i]; k < end; k++) total[indices[k]] += values[k] * factor;
  }
  return total;
}

/** Builds a matrix row by row. `fill` may add to a row's columns in any order, and more than once. */
export function buildRows(
  rows: number,
  columns: number,
  fill: (row: number, add: (column: number, value: number) => void) => void,
): SparseMatrix {
  const starts = new Int32Array(rows + 1);
  const indices: number[] = [];
  const values: number[] = [];
  const totals = new Float64Array(columns);
  const seenIn = new Int32Array(columns).fill(-1);
  const touched = new Int32Array(columns);
  for (let i = 0; i < rows; i++) {
    let size = 0;
    fill(i, (column, value) => {
      if (seenIn[column] !== i) {
        seenIn[column] = i;
        totals[column] = 0;
        touched[size++] = column;
      }
      totals[column] += value;
    });
    for (const column of touched.subarray(0, size).sort()) {
      if (totals[column] === 0) continue;
      indices.push(column);
      values.push(totals[column]);
    }
    starts[i + 1] = indices.length;
  }
  return new SparseMatrix(columns, starts, new Int32Array(indices), new Float64Array(values));
}

export function selectRows(matrix: SparseMatrix, rows: Vector): SparseMatrix {
  return buildRows(rows.length, matrix.columns, (i, add) => matrix.eachInRow(rows[i], add));
}

/** The matrices one below the other. */
export function stack(matrices: readonly SparseMatrix[]): SparseMatrix {
  if (matrices.length === 1) return matrices[0];
  const rows = matrices.flatMap((matrix) => Array.from({ length: matrix.rows }, (_, row) => ({ matrix, row })));
  return buildRows(rows.length, matrices[0].columns, (i, add) => rows[i].matrix.eachInRow(rows[i].row, add));
}
