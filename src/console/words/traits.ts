export function bearersOf(traits: readonly (readonly string[])[]): string {
  if (traits.length === 0) return 'Everybody who is signed in';
  if (traits.some((anyOf) => anyOf.length === 0)) return 'Nobody';
  const clause = (anyOf: readonly string[]): string =>
    anyOf.length > 1 ? `either ${anyOf.join(' or ')}` : anyOf.join();
  return `Everybody with ${traits.map(clause).join(' and ')}`;
}
