/** What to say of `and` or `or` between words, which a phrase joins into one name. */
export function logicHint(words: string): string | undefined {
  const word = /\s(and|or)\s/i.exec(words)?.[1]!.toLowerCase();
  return (
    word && `"${word}" is a word, not an operator. Write ${word === 'and' ? '&&' : '||'} for that.`
  );
}
