// Elements and selectors in common terms: as names such as `li`, `.done` and `[itemprop=price]`.

/** The attributes that markup is written with. Others, such as `open`, are states. */
const NAMING_ATTRIBUTE =
  /^(id|name|itemprop|part|slot|type|-.+|data-(?!be-|switched|searching|idx|cnt|leaving|is-hostish).+)$/;
const COMPOUND = /(\[[^\]]*\]|[^\s>+~[])+/g;
const SIMPLE = /[.#]?[-\w\P{ASCII}]+|\[\s*([-\w]+)\s*(?:(\W?=)\s*["']?(.*?)["']?\s*)?\]/gu;
/** Escapes, namespaces, comments, alternatives, and attribute tests that would be misread. */
const INTRICATE = /[\\|]|\/\*|:(is|where)\(|\[[^\]]*([,(:]|\s[is]\s*\])/i;

export function namesOf(tag: string, attributes: { name: string; value: string }[]): Set<string> {
  const names = attributes.flatMap(({ name, value }) => {
    if (name === 'class') return (value.match(/\S+/g) ?? []).map((one) => `.${one}`);
    if (!NAMING_ATTRIBUTE.test(name)) return [];
    return [...(name === 'id' ? [`#${value}`] : []), `[${name}=${value}]`, `[${name}]`];
  });
  return new Set([tag.toLowerCase(), ...names]);
}

/** For each selector of the list, and each element in it, the names that it must have. None if that cannot be told. */
export function compoundsOf(selector: string): string[][][] {
  if (INTRICATE.test(selector)) return [];
  let plain = selector;
  while (/\([^()]*\)/.test(plain)) plain = plain.replace(/\([^()]*\)/g, '');
  return plain.split(',').map((one) => (one.match(COMPOUND) ?? []).map(namesIn));
}

function namesIn(compound: string): string[] {
  return [...compound.replace(/:+[-\w]+/g, '').matchAll(SIMPLE)].flatMap(
    ([whole, attribute, operator, value]) => {
      if (!attribute) return /^[.#]/.test(whole) ? whole : whole.toLowerCase();
      const name = attribute.toLowerCase();
      if (!NAMING_ATTRIBUTE.test(name)) return [];
      return operator === '=' ? `[${name}=${value}]` : `[${name}]`;
    },
  );
}

/** `name`, for each of `.name`, `#name`, `[name]` and `[itemprop=name]`. */
export function wordOf(name: string): string {
  return name.replace(/^(.*=|[.#[])|\]$/g, '');
}
