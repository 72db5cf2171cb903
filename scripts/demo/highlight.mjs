const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text) => String(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

/** Each group's name becomes a class. Good enough for the demo's own sources, and no parser. */
const TOKENS = {
  html: /(?<comment><!--[^]*?-->)|(?<tag><\/?[\w-]+|(?<!=)>)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|(?<behavior>(?<=\s)be-[a-z-]+(?=[=\s>]))/g,
  js: /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<template>(?<=html)`[^`]*`)|(?<string>'[^'\n]*'|`[^`]*`)|(?<keyword>(?<!\.)\b(?:class|const|else|export|extends|from|function|get|if|import|let|new|return|static|this)\b)/g,
};

const SAME_TOKENS = { ts: 'js', mjs: 'js' };

/** Code in a language that has no tokens here is only escaped. */
export function codeBlock(code, language) {
  const known = SAME_TOKENS[language] ?? language;
  const html = Object.hasOwn(TOKENS, known) ? highlight(code, known) : escapeHtml(code);
  return `<pre class="code"><code>${html}</code></pre>\n`;
}

export function highlight(code, language) {
  let html = '';
  let position = 0;
  for (const { 0: token, index, groups } of code.matchAll(TOKENS[language])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    html += escapeHtml(code.slice(position, index));
    html +=
      kind === 'template'
        ? highlight(token, 'html')
        : `<span class="token-${kind}">${escapeHtml(token)}</span>`;
    position = index + token.length;
  }
  return html + escapeHtml(code.slice(position));
}
