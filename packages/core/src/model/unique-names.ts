/** `name`, with a number after it if it is in `taken`. Adds the result to `taken`, which is for it alone. */
export function claimName(
  name: string,
  taken: Map<string, number>,
  numbered = (copy: number): string => `${name}_${copy}`,
): string {
  let unique = name;
  let suffix = taken.get(name) ?? 1;
  while (taken.has(unique)) unique = numbered(++suffix);
  taken.set(unique, 1).set(name, suffix);
  return unique;
}
