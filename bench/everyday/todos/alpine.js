import Alpine from '/node_modules/alpinejs/dist/module.esm.min.js';
import { offer } from '../harness.js';
import { steps } from './steps.js';

Alpine.data('todoList', () => ({
  todos: [],
  filter: 'all',
  pickedId: 0,
  get visible() {
    return this.filter === 'all' ? this.todos : this.todos.filter((todo) => !todo.done);
  },
  get openCount() {
    return this.todos.filter((todo) => !todo.done).length;
  },
}));
Alpine.start();
offer(() => steps(Alpine.$data(document.querySelector('main'))));
