import { CommandError, build, installIfNeeded, reportFailure, root } from './lib/project.mjs';
import { startServer } from './lib/static-server.mjs';

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new CommandError(`PORT must be a number from 0 to 65535, not "${text}".`);
}

try {
  // The port comes first, so that a busy one is reported before the slow steps.
  const { origin } = await startServer({ port: readPort(process.env.PORT || '3030') });
  installIfNeeded(root, { toolchain: false });
  build();
  console.log(`The demo is at ${origin}/demo/ (Ctrl+C stops it)`);
} catch (error) {
  reportFailure(error);
  process.exit();
}
