import './be-repeated.js';
import { Topic, publish } from './core/messages/index.js';
import { requestFlush } from './core/updates/index.js';
import { LitRenderer } from './behaviors/repeated/lit-renderer.js';
import { renderers } from './behaviors/repeated/row.js';

renderers.lit ??= (controller, range, method) => new LitRenderer(controller, range, method);
publish(renderers, Topic.Defined);
void requestFlush();
