/** A loop of its own for half hours: one that has met every kind of array runs several times slower. */
function sumOfWh(wh: Int32Array): number {
  let sum = 0;
  for (let index = 0; index < wh.length; index++) sum += wh[index] as number;
  return sum;
}

export function sumOf(values: ArrayLike<number>): number {
  if (values instanceof Int32Array) return sumOfWh(values);
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index] as number;
  return sum;
}

export function maxOf(values: ArrayLike<number>): number {
  let max = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number;
    if (value > max) max = value;
  }
  return max;
}

/** Whole numbers in proportion to the weights, which add up to `total` exactly. Even where no weight is above zero. */
export function apportion(total: number, weights: ArrayLike<number>): Int32Array {
  const parts = new Int32Array(weights.length);
  const sum = sumOf(weights);
  const scale = total / (sum || weights.length);
  let weightSoFar = 0;
  let given = 0;
  for (let index = 0; index < parts.length; index++) {
    weightSoFar += sum ? (weights[index] as number) : 1;
    const due = Math.floor(weightSoFar * scale + 0.5);
    parts[index] = due - given;
    given = due;
  }
  return parts;
}

export function spreadEvenly(total: number, count: number): Int32Array {
  return apportion(total, new Float64Array(count));
}
