import fc from "fast-check";
import { inverse, Matrix, determinant } from "ml-matrix";
import { expect, test } from "vitest";
import { conjugateGradients, denseTimes, invert } from "../../lib/numerics/positive-definite.js";
import { beside, blend, gram, multiply } from "../../lib/numerics/sparse-algebra.js";
import { SparseMatrix } from "../../lib/numerics/sparse.js";

const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const dense = (rows, columns) => list(list(fc.constantFrom(0, 0, 0, 1, -2, 0.5), columns), rows);
const near = (values) => Array.from(values, (value) => expect.closeTo(value, 8));
const flat = (sparse) => sparse.toDense().flat();

test("sparse algebra agrees with dense", () => {
  const property = fc.property(dense(4, 5), dense(5, 3), dense(4, 5), (a, b, c) => {
    const [A, B, C] = [a, b, c].map((rows) => SparseMatrix.fromDense(rows));
    const M = new Matrix(a);
    expect(flat(A.transpose())).toEqual(near(M.transpose().to1DArray()));
    expect(A.times(c[0])).toEqual(near(M.mmul(Matrix.columnVector(c[0])).to1DArray()));
    expect(B.transposeTimes(c[0])).toEqual(near(Matrix.rowVector(c[0]).mmul(b).to1DArray()));
    expect(flat(multiply(A, B))).toEqual(near(M.mmul(b).to1DArray()));
    expect([...gram(A)]).toEqual(near(M.mmul(M.transpose()).to1DArray()));
    expect(flat(blend(A, C, 0.25))).toEqual(near(Matrix.mul(a, 0.75).add(Matrix.mul(c, 0.25)).to1DArray()));
    expect(flat(beside(4, [A, C], [1, 2]))).toEqual(near(a.flatMap((row, i) => [...row, ...c[i].map((v) => 2 * v)])));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("the inverse, its root and conjugate gradients agree with a general solver", () => {
  const property = fc.property(dense(5, 7), (rows) => {
    const K = new Matrix(rows).mmul(new Matrix(rows).transpose()).add(Matrix.eye(5));
    const packed = Float64Array.from(K.to1DArray());
    const { matrix, root, logDeterminant } = invert(packed);
    expect([...matrix]).toEqual(near(inverse(K).to1DArray()));
    const W = Matrix.from1DArray(5, 5, [...root]).transpose();
    expect(W.mmul(W.transpose()).to1DArray()).toEqual(near(matrix));
    expect(logDeterminant).toBeCloseTo(Math.log(determinant(K)), 8);
    const b = [1, -2, 3, 0, 5];
    const x = conjugateGradients(
      (v) => denseTimes(packed, v),
      (v) => v,
      b,
      { tolerance: 1e-12, most: 20 },
    );
    expect(x).toEqual(near(denseTimes(matrix, Float64Array.from(b))));
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
