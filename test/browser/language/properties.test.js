// FUZZ_SECONDS=60 runs each of these for that long, with a new seed.
import { parseExpressionAt } from 'acorn';
import { enhance } from 'be-kit';
import { prsOf } from 'be-kit/prsOf.js';
import fc from 'fast-check';
import { expect, mount, settled, takeErrors } from '../support.js';
import { outcomesOf } from './helpers.js';

const { fuzzSeconds = 0 } = testRun;
const BATCH = 200;

/** One page reads a whole batch, which is far quicker than a page for each case. */
function holdsFor(title, cases, check) {
  it(title, async function () {
    this.timeout(60_000 + fuzzSeconds * 1000);
    const batches = fc.array(cases, { minLength: BATCH, maxLength: BATCH });
    const run = fuzzSeconds
      ? { numRuns: Infinity, interruptAfterTimeLimit: fuzzSeconds * 1000 }
      : { seed: 2026, numRuns: 5 };
    const outcomes = new Set();
    const property = fc.asyncProperty(batches, (batch) => check(batch, outcomes));
    const details = await fc.check(property, { ...run, endOnFailure: true });
    if (details.errorInstance) throw details.errorInstance;
    if (fuzzSeconds)
      console.log(`${title}: ${details.numRuns * BATCH} cases, seed ${details.seed}`);
    // Cases that all ended in one way would prove little.
    expect(outcomes.size).to.be.above(1);
  });
}

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));
const soupOf = (tokens, maxLength) =>
  fc.array(tokens, { minLength: 1, maxLength }).map((all) => all.join(''));

const DATA = {
  a: 2,
  b: -3.5,
  zero: 0,
  yes: true,
  s: 'Ab c',
  list: [3, 1, 2],
  o: { n: 4 },
  add: (x, y) => x + y,
};

/** Typed, so that nothing is missing and `+` is never text on both sides. Most operators get no parentheses. */
const {
  number: NUMBERS,
  text: TEXTS,
  list: LISTS,
} = fc.letrec((tie) => {
  const [number, text, list] = ['number', 'text', 'list'].map(tie);
  const choice = (...all) => fc.oneof({ maxDepth: 4, depthIdentifier: 'code' }, ...all);
  const operator = oneOf('+ - * / % < <= > >= == != === !== && ||');
  return {
    number: choice(
      oneOf("a b zero yes 0 1 .5 2. 1e2 0x1f false o.n o?.n o['n'] list[1] Math.PI"),
      joined(number, ' ', operator, ' ', number),
      joined(number, ' ', operator, ' ', number, ' ', operator, ' ', number),
      joined(fc.constantFrom('!', '- '), number),
      joined('(', number, ')'),
      joined(number, ' ? ', number, ' : ', number),
      joined('(null ?? (', number, '))'),
      joined(oneOf('add Math.max Math.min'), '(', number, ', ', number, ')'),
      joined(fc.oneof(text, list), '.length'),
      joined(
        '(',
        text,
        ' ',
        oneOf('< == === >='),
        ' ',
        fc.oneof(text, joined('(', number, ')')),
        ')',
      ),
      joined(list, '.reduce((a, i) => a + i * (', number, '), 0)'),
    ),
    text: choice(
      fc.oneof(
        fc.constant('s'),
        fc.string({ unit: 'binary', maxLength: 4 }).map((one) => JSON.stringify(one)),
        oneOf(String.raw`'\x41\u{1F600}\q\0' '$\{'`),
      ),
      joined('`<${', fc.oneof(number, text), '}$>`'),
      joined("('' + (", number, ') + ', text, ')'),
      joined(text, oneOf(".trim() .toUpperCase() .slice(1) .replace('b','$&$&')")),
      joined(list, '.join(', text, ')'),
      joined('JSON.stringify({a, k: ', number, ', [', text, ']: 1})'),
    ),
    list: choice(
      oneOf('list []'),
      joined('[', number, ', ', number, ']'),
      joined(list, oneOf('.map .filter'), oneOf('(b=> ((zero,a)=>'), number, ')'),
    ),
  };
});

const TOKEN = oneOf(
  "a b list o add 1 .5 1e 0x 'x' \" ` ${ } { [ ] ( ) , . ?. ? : ?? && || ! - + * / % < >= == = ++ => ; \\ é",
);

describe('for generated cases', () => {
  holdsFor(
    'expressions give what JavaScript gives',
    fc.oneof(NUMBERS, TEXTS, LISTS),
    async (batch, seen) => {
      // In brackets, since `-a` alone is a phrase.
      const texts = batch.map((text) => `[${text}]`);
      (await outcomesOf(texts, DATA)).forEach(({ message, value }, index) => {
        const expected = new Function(...Object.keys(DATA), `return ${texts[index]}`)(
          ...Object.values(DATA),
        );
        expect(message ?? value, texts[index]).to.eql(expected);
        seen.add(typeof expected[0]);
      });
    },
  );

  holdsFor(
    'what parses here parses as JavaScript',
    soupOf(fc.oneof(TOKEN, fc.constant(' ')), 7),
    async (batch, seen) => {
      const texts = batch.map((text) => `[${text}]`);
      (await outcomesOf(texts, DATA)).forEach(({ code }, index) => {
        seen.add(code);
        if (code === 'bad-binding') return;
        // JavaScript wants parentheses where `??` meets `||`, and knows octal numbers and escapes.
        const text = texts[index].replaceAll('??', '||').replace(/\\\d/g, '');
        expect(parseExpressionAt(text, 0, { ecmaVersion: 2022 }).end, text).to.equal(text.length);
      });
    },
  );

  const anyText = fc.oneof(
    fc.string({ unit: 'binary' }),
    soupOf(fc.oneof(TOKEN, oneOf('@q #i $el $item not $money'), fc.constant(' ')), 12),
  );
  holdsFor('any text gives a value or a bad-binding', anyText, async (batch, seen) => {
    (await outcomesOf(batch, { a: 1 })).forEach(({ code, message }, index) => {
      seen.add(code);
      // A call of what is no method, a refused step and a marker that is no name have codes of their own.
      if (!/^(missing-method|refused|bad-selector)$/.test(code))
        expect(code ?? 'bad-binding', `${batch[index]}: ${message}`).to.equal('bad-binding');
    });
  });

  const name = oneOf(
    'constructor __proto__ prototype call apply bind ownerDocument defaultView contentWindow parentNode getRootNode view target firstChild nextSibling __lookupGetter__ __defineGetter__ toString valueOf caller map at find concat get values entries stringify own window eval Function all 0',
  );
  const { reach: REACHES } = fc.letrec((tie) => {
    const reach = tie('reach');
    return {
      reach: fc.oneof(
        { maxDepth: 5 },
        oneOf(
          "data data.all data.own data.map $el $event #frame '' [] 1 (x=>x) Object JSON Math Number $money $fire",
        ),
        joined(reach, "['", name, "']"),
        joined(reach, "[['", name, "']]"),
        joined(
          '(',
          reach,
          ').',
          name.filter((one) => one !== '0'),
        ),
        joined('note(', reach, ')'),
        joined(reach, '(', fc.oneof(reach, joined("'", name, "'"), fc.constant('')), ')'),
        joined('[', reach, '].map(x => note(x))[0]'),
        joined(oneOf('Object.values Object.entries'), '(', reach, ')'),
        joined('(', reach, ').map(x => note(x))'),
        joined('((', reach, ').leak = ', reach, ')'),
      ),
    };
  });
  holdsFor(
    'no statement reaches a window, a document, a prototype or Function',
    REACHES,
    async (batch, seen) => {
      const host = await mount('<iframe id=frame></iframe>');
      const realms = [window, host.firstChild.contentWindow];
      const builtIns = realms.flatMap((realm) =>
        ['Object', 'Function', 'Array', 'String', 'Number', 'Map', 'Node', 'HTMLElement'].map(
          (type) => realm[type],
        ),
      );
      const forbidden = new Set([
        ...realms.flatMap(({ window, document, eval: run, Function }) => [
          window,
          document,
          run,
          Function,
          ...['call', 'apply', 'bind'].map((one) => Function.prototype[one]),
        ]),
        ...builtIns.map(({ prototype }) => prototype),
      ]);
      const all = [...forbidden].filter(
        (one) => typeof one !== 'function' || /eval|Function/.test(one.name),
      );
      let reached;
      host.note = (value) => ((reached ||= forbidden.has(value)), value);
      const buttons = batch.map((text) => {
        const button = host.appendChild(document.createElement('button'));
        enhance(button, 'be-noticed', { click: { do: `note(${text})` } });
        return button;
      });
      await settled();
      buttons.forEach((button, index) => {
        host.data = {
          all: [...all],
          window,
          eval: window.eval,
          Function,
          own() {
            return this;
          },
          map: new Map([['window', window]]),
        };
        button.dispatchEvent(new MouseEvent('click', { view: window }));
        expect(
          reached || [...forbidden].some((one) => Object.hasOwn(one, 'leak')),
          batch[index],
        ).to.equal(false);
      });
      for (const { code } of takeErrors()) seen.add(code);
      expect([...seen]).to.include('refused');
      host.remove();
    },
  );

  const STATE = {
    a: 6,
    b: '2',
    aB: 5,
    notA: 1,
    aAndB: 7,
    none: null,
    o: { a: 3, aB: 4 },
    1: 9,
    true: 'own',
  };
  const FIELDS = { a: '8', 'a-b': '10' };
  const OPERATIONS = {
    '+': (x, y) => x + y,
    '-': (x, y) => x - y,
    '*': (x, y) => x * y,
    '/': (x, y) => x / y,
  };
  /** The rules of the first release, as its manual gave them. */
  function meaningOf({ negate, sigil, name, path, operator, operand }) {
    const camelCase = name.replace(/[ -]+(.?)/g, (_, letter) => letter.toUpperCase());
    let value =
      sigil === '/'
        ? [camelCase, ...path].reduce((at, step) => at?.[step], STATE)
        : sigil === '@' && !path.length
          ? (FIELDS[name] ?? FIELDS[camelCase])
          : undefined;
    let hasValue = value !== undefined;
    if (operator) {
      const other =
        typeof operand === 'object' ? meaningOf(operand) : { value: operand, hasValue: true };
      hasValue &&= other.hasValue;
      if (value != null)
        value =
          other.value == null
            ? other.value
            : OPERATIONS[operator](Number(value), Number(other.value));
    }
    return { value: negate ? !value : value, hasValue };
  }
  const phraseOf = (text) => {
    try {
      const phrase = prsOf(`of ${text}`)[0];
      const names = [phrase, phrase.operand]
        .filter((one) => one?.name)
        .map(({ sigil, name, path }) => sigil + [name, ...path].join('.'));
      // These were an error or found nothing: a marker that is no name, a number, a name with an operator.
      const hasNewMeaning = (one) => one !== '/1' && /^-[^a-z]|^\/[\d .-]+$|.[*+/|]/.test(one);
      const beginsWithNumber = /^\s*(not\s+)?(\.1|1[1.]*-)/.test(text);
      const endsSentence = /\.( |$)/.test(text);
      return !names.some(hasNewMeaning) && !beginsWithNumber && !endsSentence && phrase;
    } catch {
      return undefined;
    }
  };
  const WORDS = fc.constantFrom(
    ...'a,a,b,o,none,true,and,not , ,.,:,-,/,@,|,1, + , - , * , / ,*,+'.split(','),
  );
  holdsFor(
    'a phrase means what it meant',
    soupOf(WORDS, 6)
      .map((text) => ` ${text}`)
      .filter(phraseOf),
    async (batch, seen) => {
      const fields = Object.entries(FIELDS).map(
        ([name, value]) => `<input name=${name} value=${value}>`,
      );
      (await outcomesOf(batch, STATE, fields.join(''))).forEach(({ value, hasValue }, index) => {
        expect({ value, hasValue }, batch[index]).to.eql(meaningOf(phraseOf(batch[index])));
        seen.add(typeof value);
      });
    },
  );
});

it('comes to an end on long texts that invite backtracking', async () => {
  const pieces = [
    '(',
    '(a,',
    '((a ',
    'a ',
    ' ',
    '1',
    '1.',
    '@a-',
    '@a[',
    'a.',
    '-',
    '+ ',
    "'\\",
    '`${',
    '{a',
    '{a ',
    'a?',
    'x=>',
    '*1',
  ];
  const outcomes = await outcomesOf(pieces.map((piece) => `${piece.repeat(24_000)}^`));
  expect([...new Set(outcomes.map(({ code }) => code))]).to.include.members([
    'bad-binding',
    'limit',
  ]);
  expect(outcomes.filter(({ code }) => code === 'exception')).to.eql([]);
});
