import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { minify } from 'terser';
import { hoistAsArrows, isSelfContained } from './arrows.mjs';
import { inlineOnceUsed, inlinePatterns } from './patterns.mjs';
import { polishOrder } from './polish.mjs';
import { inSimilarOrder } from './similar-order.mjs';
import { parseModule } from './syntax-tree.mjs';
import { planVariableNames } from './variable-names.mjs';

/** With this first line, Chromium compiles the whole file off the main thread while it loads. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';
/** In the one-file builds, a function that is used once is moved to that use. */
const WHOLE = {
  compress: { reduce_funcs: true, passes: 1 },
  // Orders that are equally sensible differ by up to 200 bytes, so several are tried.
  halfLives: [1000, 1500, 2000, 3000],
};

/** Runs esbuild's modules through Terser, which inlines more, in a form that compresses better. */
export async function minifyAgain(
  { outputFiles },
  { format = {}, ending = '', compress, halfLives } = {},
) {
  const maps = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const scripts = outputFiles.filter(({ path }) => path.endsWith('.js'));
  const minified = scripts.map(async ({ path, text }) => {
    // The functions are compared in their minified form, and are named again once they are in order.
    const first = await minify(text, {
      ...terserOptions(maps.get(`${path}.map`), compress),
      mangle: planVariableNames(parseModule(text)),
    });
    const arrange = (halfLife) => {
      const program = rearrange(first.code, halfLife);
      return minify(program, {
        ...terserOptions(first.map, compress),
        parse: { spidermonkey: true },
        mangle: planVariableNames(program),
        format: { ...format, preamble: undefined },
      });
    };
    const second = smallestOf(await Promise.all((halfLives ?? [undefined]).map(arrange)));
    const { code, map } = await polish(second, format, ending);
    return [
      { path, contents: `${code}${ending}\n//# sourceMappingURL=${basename(path)}.map` },
      { path: `${path}.map`, contents: map },
    ];
  });
  return { outputFiles: (await Promise.all(minified)).flat() };
}

/** The same for the module that holds the whole library. */
export function minifyWholeAgain(result) {
  return minifyAgain(result, { format: { preamble: COMPILE_HINT }, ...WHOLE });
}

/** The same for a module without imports and exports, which becomes a strict classic script in ASCII. */
export function minifyAsClassic(result) {
  const preamble = `/* be-kit */ ${COMPILE_HINT}\n"use strict";(()=>{`;
  return minifyAgain(result, {
    format: { preamble, ascii_only: true },
    ending: '})();',
    ...WHOLE,
  });
}

function smallestOf(results) {
  const sizes = results.map(({ code }) => gzipSync(code, { level: 9 }).length);
  return results[sizes.indexOf(Math.min(...sizes))];
}

function terserOptions(inputMap, compress) {
  return {
    module: true,
    ecma: 2022,
    compress: {
      // A user's bundler would make a larger file of chunks that are inlined as in `WHOLE`.
      reduce_funcs: false,
      passes: 2,
      // Inlining only simple functions adds no temporary variables, and so compresses better.
      inline: 1,
      // These two are safe here, since only classes are ever called with `new`.
      unsafe_arrows: true,
      unsafe_methods: true,
      ...compress,
    },
    sourceMap: { content: inputMap, includeSources: true },
  };
}

/** Gives the syntax tree of the module, with its functions as arrows and similar ones together. */
function rearrange(code, halfLife) {
  const program = inlineOnceUsed(inlinePatterns(parseModule(code)));
  const textOf = ({ id, end }) => code.slice(id.end, end);
  return hoistAsArrows(program, (functions) => inSimilarOrder(functions, textOf, halfLife));
}

/** Moves the hoisted declarations of a finished module about while that makes it smaller, and adds its preamble. */
async function polish({ code, map }, format, ending) {
  const program = parseModule(code);
  const { declarations = [] } = program.body.find(({ type }) => type !== 'ImportDeclaration') ?? {};
  // Terser has joined the first variables, whose values may read each other, to the functions.
  const end = declarations.findIndex(({ init }) => !isSelfContained(init));
  const functions = declarations.slice(0, end < 0 ? undefined : end);
  const before = `${format.preamble ?? ''}\n${code.slice(0, functions[0]?.start)}`;
  const after = code.slice(functions.at(-1)?.end) + ending;
  const print = (order) =>
    before + order.map((one) => code.slice(one.start, one.end)).join() + after;
  declarations.splice(0, functions.length, ...(await polishOrder(functions, print)));
  return minify(program, {
    ...terserOptions(map),
    parse: { spidermonkey: true },
    compress: false,
    mangle: false,
    format,
  });
}
