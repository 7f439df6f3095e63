/**
 * The pairing of rows with columns that has the greatest total score, by the Hungarian method with potentials.
 * Gives the column of each row. There must be at least as many columns as rows.
 */
export function bestAssignment(scores: number[][]): number[] {
  const [rows, columns] = [scores.length, scores[0]?.length ?? 0];
  const rowPotential = new Float64Array(rows);
  const columnPotential = new Float64Array(columns + 1);
  // The last column is a spare one, from which each new row sets out.
  const holder = new Int32Array(columns + 1).fill(-1);
  for (let row = 0; row < rows; row++) {
    const slack = new Float64Array(columns).fill(Infinity);
    const cameFrom = new Int32Array(columns);
    const reached = new Uint8Array(columns + 1);
    let column = columns;
    holder[column] = row;
    while (holder[column] >= 0) {
      reached[column] = 1;
      const from = holder[column];
      let next = -1;
      for (let j = 0; j < columns; j++) {
        if (reached[j]) continue;
        const cost = -scores[from][j] - rowPotential[from] - columnPotential[j];
        if (cost < slack[j]) [slack[j], cameFrom[j]] = [cost, column];
        if (next < 0 || slack[j] < slack[next]) next = j;
      }
      const step = slack[next];
      for (let j = 0; j <= columns; j++) {
        if (reached[j]) {
          rowPotential[holder[j]] += step;
          columnPotential[j] -= step;
        } else slack[j] -= step;
      }
      column = next;
    }
    for (; column !== columns; column = cameFrom[column]) holder[column] = holder[cameFrom[column]];
  }
  return scores.map((_, row) => holder.indexOf(row));
}
