// These functions let contenders take turns, and reduce their samples to medians.

/** The samples are numbers, or objects of one shape, which get a median for each number in them. */
export function medians(samples) {
  if (typeof samples[0] === 'object') {
    const mediansOf = (key) => [key, medians(samples.map((sample) => sample[key]))];
    return Object.fromEntries(Object.keys(samples[0]).map(mediansOf));
  }
  const sorted = samples.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The contenders take turns, from another start each round, and each gets its medians. */
export async function takeTurns(names, { warmUps, rounds }, sample) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const figures = await sample(name);
      if (round >= warmUps) samples[name].push(figures);
    }
  }
  return Object.fromEntries(names.map((name) => [name, medians(samples[name])]));
}

/** Pages that stay open take turns, each in front while it is sampled. */
export function interleave(pages, plan, sample) {
  return takeTurns(Object.keys(pages), plan, async (name) => {
    await pages[name].bringToFront();
    return sample(pages[name]);
  });
}

/** Each name gets a page in a browser context of its own, which is closed when `use` is done. */
export async function withPages(open, names, pathOf, use) {
  const pages = {};
  for (const name of names) pages[name] = await open(pathOf(name));
  try {
    return await use(pages);
  } finally {
    for (const page of Object.values(pages)) await page.context().close();
  }
}
