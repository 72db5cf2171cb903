import { createApp, reactive } from '/node_modules/petite-vue/dist/petite-vue.es.js';
import { offer } from './harness.js';
import { operationsOn } from './state.js';

const state = reactive({ rows: [], selected: 0 });
createApp(state).mount();
offer(operationsOn(state));
