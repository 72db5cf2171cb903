/** Gives a stand-in the look of its method, by which the safety rules know a built-in one. */
export function likeMethod<StandIn extends object>(
  method: { name: string },
  standIn: StandIn,
): StandIn {
  return Object.defineProperties(standIn, {
    name: { value: method.name },
    toString: { value: () => (method as () => void).toString() },
  });
}
