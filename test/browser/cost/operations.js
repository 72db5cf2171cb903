// Counts work rather than time. A call that goes through a collection counts once for each member.
const { querySelectorAll } = Element.prototype;
const DOM = [EventTarget, Node, Element, HTMLElement, HTMLInputElement, CharacterData, Document];
const WALKS = 'concat filter flat flatMap includes indexOf join map reduce slice sort splice'.split(
  ' ',
);
const SEARCHES = 'every find findIndex findLast forEach some'.split(' ');

let operations = 0;
let isCounting = false;

function counted(original, weigh) {
  return function (...values) {
    if (isCounting) {
      isCounting = false;
      operations += weigh(this, values);
      isCounting = true;
    }
    return Reflect.apply(original, this, values);
  };
}

const one = () => 1;
const sizeOf = (collection) => 1 + collection.length;
const descendantsOf = (node) => 1 + querySelectorAll.call(node.documentElement ?? node, '*').length;

function countCallbacks(original) {
  return function (callback, ...rest) {
    return original.call(this, counted(callback, one), ...rest);
  };
}

class CountingObserver extends MutationObserver {
  constructor(callback) {
    super(counted(callback, (_, [records]) => records.length));
  }
}

/** Each is an object, a name, and a function from the member's descriptor to its stand-in. */
function replacements() {
  const weighing = (weigh) => (member) =>
    member.get ? { get: counted(member.get, weigh) } : { value: counted(member.value, weigh) };
  const domMembers = DOM.flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([name, { get, value }]) => name !== 'constructor' && (get || value?.call))
      .map(([name]) => [
        prototype,
        name,
        weighing(/^(querySelectorAll|childElementCount)$/.test(name) ? descendantsOf : one),
      ]),
  );
  return [
    ...domMembers,
    ...WALKS.map((name) => [Array.prototype, name, weighing(sizeOf)]),
    ...SEARCHES.map((name) => [
      Array.prototype,
      name,
      ({ value }) => ({ value: countCallbacks(value) }),
    ]),
    ...[[], new Map(), new Set()].map((collection) => [
      Object.getPrototypeOf(collection.values()),
      'next',
      weighing(one),
    ]),
    ...[Map, WeakMap].map(({ prototype }) => [prototype, 'get', weighing(one)]),
    [MutationObserver.prototype, 'takeRecords', ({ value }) => ({ value: countRecords(value) })],
    [window, 'MutationObserver', () => ({ value: CountingObserver })],
  ];
}

function countRecords(takeRecords) {
  return function () {
    const records = takeRecords.call(this);
    if (isCounting) operations += records.length;
    return records;
  };
}

/** How many operations on the DOM and on collections the action takes. */
export async function countOperations(action) {
  const restores = replacements().map(([owner, name, replace]) => {
    const member = Object.getOwnPropertyDescriptor(owner, name);
    Object.defineProperty(owner, name, replace(member));
    return () => Object.defineProperty(owner, name, member);
  });
  operations = 0;
  isCounting = true;
  try {
    await action();
  } finally {
    isCounting = false;
    for (const restore of restores) restore();
  }
  return operations;
}
