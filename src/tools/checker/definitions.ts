import type { Definition } from '../../core/behavior/index.js';
import { bound } from '../../behaviors/bound/bound.js';
import { computed } from '../../behaviors/computed/computed.js';
import { consensual } from '../../behaviors/consensual/consensual.js';
import { definitive } from '../../behaviors/definitive/definitive.js';
import { noticed } from '../../behaviors/noticed/noticed.js';
import { observant } from '../../behaviors/observant/observant.js';
import { persistent } from '../../behaviors/persistent/persistent.js';
import { repeated } from '../../behaviors/repeated/repeated.js';
import { scoped } from '../../behaviors/scoped/scoped.js';
import { searching } from '../../behaviors/searching/searching.js';
import { sharing } from '../../behaviors/sharing/sharing.js';
import { switched } from '../../behaviors/switched/switched.js';

/** The built-in behaviors, without registering them: checking text must not activate a page. */
export const DEFINITIONS: Definition[] = [
  switched,
  observant,
  noticed,
  repeated,
  consensual,
  definitive,
  searching,
  bound,
  scoped,
  computed,
  persistent,
  sharing,
];
