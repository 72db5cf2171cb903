/**
 * Gives a wrapper function the `name` and `toString()` of the method that it wraps. The rules in
 * `expression/safety.ts` recognize a built-in method by those two, and so apply to the wrapper too.
 */
export function disguiseAsMethod<Wrapper extends object>(
  method: { name: string },
  wrapper: Wrapper,
): Wrapper {
  return Object.defineProperties(wrapper, {
    name: { value: method.name },
    toString: { value: () => (method as () => void).toString() },
  });
}
