import { defineScope } from '../../dist/be-kit.js';

const ROUTES = { '#/active': 'active', '#/completed': 'completed' };

// `crypto.randomUUID` is missing on a host without HTTPS.
const newId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

defineScope('todos', () => ({
  todos: [],
  filter: 'all',
  newTitle: '',
  edited: null,
  editedTitle: '',

  init() {
    this.followRoute();
  },

  followRoute() {
    this.filter = ROUTES[location.hash] ?? 'all';
  },

  add() {
    const title = this.newTitle.trim();
    if (title) this.todos.push({ id: newId(), title, completed: false });
    this.newTitle = '';
  },

  destroy(todo) {
    this.todos.splice(this.todos.indexOf(todo), 1);
  },

  completeAll(completed) {
    for (const todo of this.todos) todo.completed = completed;
  },

  edit(todo) {
    this.edited = todo;
    this.editedTitle = todo.title;
  },

  finishEditing(todo) {
    if (this.edited !== todo) return;
    this.edited = null;
    todo.title = this.editedTitle.trim();
    if (!todo.title) this.destroy(todo);
  },
}));
