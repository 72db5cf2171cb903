import { Marked } from 'marked';
import { codeBlock, escapeHtml } from './highlight.mjs';

const textOf = ({ type, tokens, text = '' }) =>
  type === 'html' ? '' : (tokens?.map(textOf).join('') ?? text);

/** The id that GitHub gives a heading, so that one link works there and here. */
function anchorFor(title, taken) {
  const words = title.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '');
  const first = words.replaceAll(' ', '-');
  let anchor = first;
  for (let count = 1; taken.includes(anchor); count++) anchor = `${first}-${count}`;
  return anchor;
}

const renderer = {
  heading({ depth, anchor, tokens }) {
    return `<h${depth} id="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
  },
  code: ({ text, lang }) => codeBlock(text, lang?.split(' ')[0]),
  // A phone shows a row's cells one below the other, each with the name of its column.
  tablecell({ header, column, tokens }) {
    const content = this.parser.parseInline(tokens);
    return header
      ? `<th>${content}</th>`
      : `<td data-column="${escapeHtml(column)}">${content}</td>`;
  },
};

/** Gives the `html` and its `headings`. The address of each link and image passes `rewrite`. */
export function renderMarkdown(markdown, rewrite) {
  const headings = [];
  function walkTokens(token) {
    if (token.type === 'link' || token.type === 'image') token.href = rewrite(token.href);
    if (token.type === 'heading') {
      const title = textOf(token);
      const taken = headings.map(({ anchor }) => anchor);
      token.anchor = anchorFor(title, taken);
      headings.push({ title, depth: token.depth, anchor: token.anchor });
    }
    if (token.type === 'table') {
      for (const row of token.rows)
        row.forEach((cell, index) => (cell.column = textOf(token.header[index])));
    }
  }
  return { html: new Marked({ renderer, walkTokens }).parse(markdown), headings };
}
