/** Numbers to one decimal place, separated by commas. It takes anything, as it also describes bad input. */
export function fixed(...values: number[]): string {
  return values.map((value) => (typeof value === 'number' ? value.toFixed(1) : String(value))).join(', ');
}

/** Folds `value` into `hash`. Fractions count down to 1/1024. */
export function mixHash(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (value * 1024), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
