/** Normal equations: one row for each unknown, ending with its right-hand side. */
export type Equations = number[][];

/** Equations that only ask each unknown, faintly, to be zero: so they always have one solution. */
export function equations(unknowns: number, ridge: number): Equations {
  const rows: Equations = [];
  for (let i = 0; i < unknowns; i++) {
    const row = [];
    for (let j = 0; j <= unknowns; j++) row.push(i === j ? ridge : 0);
    rows.push(row);
  }
  return rows;
}

/** Adds a weighted wish: that the unknowns, times the first `terms`, sum to the last. */
export function wish(rows: Equations, weight: number, terms: number[]): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const factor = weight * terms[i];
    // The matrix is symmetric, so its upper triangle is enough.
    for (let j = i; j < terms.length; j++) row[j] += factor * terms[j];
  }
}

/** The unknowns that grant the wishes best. The rows are used up; being definite, they need no pivots. */
export function solve(rows: Equations): number[] {
  const size = rows.length;
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      const factor = rows[k][i] / rows[k][k];
      for (let j = i; j <= size; j++) rows[i][j] -= factor * rows[k][j];
    }
  }
  const unknowns = rows.map((row) => row[size]);
  for (let i = size; i--;) {
    for (let j = i + 1; j < size; j++) unknowns[i] -= rows[i][j] * unknowns[j];
    unknowns[i] /= rows[i][i];
  }
  return unknowns;
}
