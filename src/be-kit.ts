import beBound from './be-bound.js';
import beComputed from './be-computed.js';
import beConsensual from './be-consensual.js';
import beDefinitive from './be-definitive.js';
import beNoticed from './be-noticed.js';
import beObservant from './be-observant.js';
import bePersistent from './be-persistent.js';
import beRepeated from './be-repeated.js';
import beScoped from './be-scoped.js';
import beSearching from './be-searching.js';
import beSharing from './be-sharing.js';
import beSwitched from './be-switched.js';

export * from './core.js';

/**
 * Lists every built-in definition. The default export lets an import such as
 * `import beConsensual from 'be-consensual'` work when that package name is an alias of be-kit.
 */
export default [
  beSwitched,
  beObservant,
  beNoticed,
  beRepeated,
  beConsensual,
  beDefinitive,
  beSearching,
  beBound,
  beScoped,
  beComputed,
  bePersistent,
  beSharing,
] as const;
