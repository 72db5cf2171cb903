import { define } from 'be-kit';
import { prsOf } from 'be-kit/prsOf.js';
import fc from 'fast-check';
import { expect, mount, settled, takeErrors } from '../support.js';

const RUN = { seed: 2024, numRuns: 2000 };
const TOKENS =
  'of,Of ,not, and assign to ,$0,+,beSearching,$item,$index,__proto__,team,é,名,1,2.5,.,. ,:,/,@,#,-,|,*,[,",\\, , ,\n'.split(
    ',',
  );
const OPTIONS =
  'observe oc os ona owo of vft vfe on onSet val eventFilter parseValAs translate trueVal clone equals skipInit'.split(
    ' ',
  );

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...TOKENS)).map((tokens) => tokens.join('')),
);
const anyBinding = fc.oneof(
  anyText,
  fc.dictionary(fc.constantFrom(...OPTIONS), fc.oneof(anyText, fc.jsonValue({ maxDepth: 2 })), {
    maxKeys: 3,
  }),
);

/** Checks that `parse` gives a result or our own error, and that the inputs led to both. */
function expectResultOrOwnError(inputs, parse) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    try {
      parse(input);
      outcomes.add('result');
    } catch (error) {
      if (error.name !== 'BeKitError') throw error;
      outcomes.add('error');
    }
  });
  fc.assert(property, RUN);
  expect([...outcomes]).to.have.members(['result', 'error']);
}

describe('on arbitrary text', () => {
  it('the sentence parser gives a result or our own error', () => {
    expectResultOrOwnError(
      fc.oneof(
        anyText,
        anyText.map((text) => `of ${text}`),
      ),
      prsOf,
    );
  });

  it('the binding parser gives a result or our own error', async () => {
    let context;
    define({ name: 'be-lending', connect: (given) => (context = given) });
    const host = await mount('<p be-lending></p>');
    expectResultOrOwnError(anyBinding, (binding) => context.bind(binding));
    // Parsing is the subject here, so the bindings go before their first read.
    host.remove();
  });

  it('an attribute of any behavior works or raises an error with a known cause', async () => {
    const values = fc.sample(fc.oneof(anyText, fc.json({ maxDepth: 2 })), { ...RUN, numRuns: 100 });
    const host = await mount('');
    for (const name of [
      'switched',
      'observant',
      'noticed',
      'repeated',
      'consensual',
      'definitive',
      'searching',
      'bound',
    ]) {
      for (const value of values)
        host
          .appendChild(document.createElement(name === 'switched' ? 'template' : 'input'))
          .setAttribute(`be-${name}`, value);
    }
    await settled();
    const errors = takeErrors();
    expect(errors).not.to.be.empty;
    expect(errors.filter(({ code }) => code === 'exception').map(({ message }) => message)).to.eql(
      [],
    );
  });
});

describe('prsOf', () => {
  const plain = { negate: false, sigil: '/', path: [] };

  it('returns one description per sentence', () => {
    expect(
      prsOf(
        'Of not @ agree. of team.top score * 1.5 and assign to $0+beSearching:forText. of notes',
      ),
    ).to.eql([
      { ...plain, negate: true, sigil: '@', name: 'agree' },
      {
        ...plain,
        name: 'team',
        path: ['topScore'],
        operator: '*',
        operand: 1.5,
        target: { behavior: 'be-searching', path: ['forText'] },
      },
      { ...plain, name: 'notes' },
    ]);
    expect(prsOf(' ')).to.eql([]);
  });

  it('reads back any sentence that is put together from its parts', () => {
    const word = fc.stringMatching(/^[b-hé名]{1,6}$/);
    const parts = fc.record({
      negate: fc.boolean(),
      sigil: fc.constantFrom(...'/@#-|'),
      name: word,
      path: fc.array(word, { maxLength: 3 }),
      operator: fc.constantFrom(...'+-*/'),
      operand: fc.integer({ min: -999, max: 999 }).map((number) => number / 4),
    });
    const property = fc.property(parts, fc.constantFrom(' ', '\u00a0', '\r\n\t'), (part, space) => {
      const source = part.sigil + [part.name, ...part.path].join(':');
      const words = ['of', part.negate ? 'not' : '', source, part.operator, `${part.operand}.`];
      expect(prsOf(words.join(space))).to.eql([{ ...part }]);
    });
    fc.assert(property, { ...RUN, numRuns: 300 });
  });
});
