// npm runs this before it packs, so that `npm pack` works in a fresh clone.
import { build, installIfNeeded, reportFailure, root } from './lib/project.mjs';

try {
  installIfNeeded(root, { toolchain: false });
  build();
} catch (error) {
  reportFailure(error);
}
