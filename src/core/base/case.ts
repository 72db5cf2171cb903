/** Converts words to camel case: both "is vegetarian" and "is-vegetarian" give `isVegetarian`. */
export function camelCase(words: string): string {
  return words.replace(/[ -]+(.?)/gu, (_, letter: string) => letter.toUpperCase());
}

export function kebabCase(name: string): string {
  return name.replace(/(?!^)\p{Lu}/gu, '-$&').toLowerCase();
}
