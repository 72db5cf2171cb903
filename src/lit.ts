import './be-repeated.js';
import { LitRenderer } from './behaviors/repeated/lit-renderer.js';
import { renderers } from './behaviors/repeated/row.js';
import { requestFlush } from './core/base/scheduler.js';
import { Topic, publish } from './core/base/topics.js';

renderers.lit ??= (instance, range, method) => new LitRenderer(instance, range, method);
publish(renderers, Topic.Defined);
void requestFlush();
