// npm run bench -- [section...] [--rounds N] [--contender NAME]... [--write]
import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/lib/chromium.mjs';
import {
  CommandError,
  build,
  installIfNeeded,
  reportFailure,
  root,
} from '../scripts/lib/project.mjs';
import { startServer } from '../scripts/lib/static-server.mjs';
import { drawChart } from './lib/chart.mjs';
import * as measurements from './lib/measure.mjs';
import { everydayRatios } from './lib/ratios.mjs';
import { reports } from './lib/report.mjs';

/** An isolated page gets a finer clock. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** `--contender` also takes these other names for pages of the rows section. */
const CONTENDER_ALIASES = new Map([['cells', 'bindings']]);

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '11' },
      contender: { type: 'string', multiple: true },
      write: { type: 'boolean' },
    },
  });
  const unknown = positionals.find((name) => !(name in reports));
  if (unknown)
    throw new CommandError(`"${unknown}" is not one of ${Object.keys(reports).join(', ')}.`);
  const { ROW_CONTENDERS } = measurements;
  const contenders = values.contender?.map((name) => CONTENDER_ALIASES.get(name) ?? name);
  const stranger = contenders?.find((name) => !ROW_CONTENDERS.includes(name));
  if (stranger) throw new CommandError(`"${stranger}" is not one of ${ROW_CONTENDERS.join(', ')}.`);
  if (!(values.rounds >= 1)) throw new CommandError('--rounds needs a number, 1 or more.');
  return {
    sections: positionals.length ? positionals : Object.keys(reports),
    plan: {
      warmUps: 3,
      rounds: Number(values.rounds),
      contenders: contenders && [...new Set(['hand-written', ...contenders])],
    },
    shouldWrite: values.write,
  };
}

async function main() {
  const { sections, plan, shouldWrite } = readArguments();
  installIfNeeded();
  build();
  const [server, browser] = await Promise.all([
    startServer({ headers: ISOLATION }),
    launchChromium(),
  ]);
  const open = async (path) => {
    const page = await browser.newPage();
    page.on('pageerror', reportFailure);
    await page.goto(server.origin + path);
    await page.waitForFunction(() => globalThis.bench);
    return page;
  };

  const texts = {
    machine: `Chromium ${browser.version()}, headless, on ${cpus().length} cores of an ${cpus()[0].model.trim()}.`,
  };
  console.log(texts.machine);
  try {
    for (const section of sections) {
      const results = await measurements[section](open, plan, browser);
      texts[section] = reports[section](results);
      console.log(`\n${section}\n\n${texts[section]}`);
      if (shouldWrite && section === 'everyday')
        await writeFile(join(root, 'docs/performance.svg'), drawChart(everydayRatios(results)));
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
  if (shouldWrite) await (await import('./lib/publish.mjs')).publish(texts);
}

await main().catch(reportFailure);
