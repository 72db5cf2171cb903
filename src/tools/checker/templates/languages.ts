import { BladeScanner } from './blade.js';
import {
  COMMON,
  COMPONENT,
  DelimitedScanner,
  EMBER_COMPONENT,
  HANDLEBARS,
  JSP,
  PHP,
  TWIG,
} from './delimited.js';
import { AstroScanner, JsxScanner } from './jsx.js';
import { RazorScanner } from './razor.js';
import type { Piece, Scanner } from './scanner.js';

/** By the endings of their files' names. The first that fits counts. */
const LANGUAGES: [endings: string, scannerFor: (text: string) => Scanner][] = [
  ['html htm xhtml erb ejs tmpl gohtml gotmpl', (text) => new DelimitedScanner(text, COMMON)],
  ['blade.php', (text) => new BladeScanner(text)],
  ['php phtml', (text) => new DelimitedScanner(text, PHP)],
  [
    'twig jinja jinja2 j2 njk nunjucks liquid',
    (text) => new DelimitedScanner(text, TWIG, COMPONENT),
  ],
  ['hbs handlebars mustache', (text) => new DelimitedScanner(text, HANDLEBARS, EMBER_COMPONENT)],
  ['jsp', (text) => new DelimitedScanner(text, JSP, COMPONENT)],
  ['cshtml razor', (text) => new RazorScanner(text)],
  ['jsx tsx', (text) => new JsxScanner(text)],
  ['astro', (text) => new AstroScanner(text)],
];

export const ENDINGS = LANGUAGES.flatMap(([endings]) => endings.split(' '));

/** What the file sends to the browser. One with an unknown ending is read as HTML. */
export function piecesOf(text: string, file: string): Piece[] {
  const fits = (ending: string) => file.toLowerCase().endsWith(`.${ending}`);
  const [, scannerFor] = LANGUAGES.find(([all]) => all.split(' ').some(fits)) ?? LANGUAGES[0]!;
  return scannerFor(text).scan();
}
