const STORAGE_KEY = 'todos-be-kit';
const ROUTES = { '#/active': 'active', '#/completed': 'completed' };
const FILTERS = {
  all: () => true,
  active: (todo) => !todo.completed,
  completed: (todo) => todo.completed,
};

// be-noticed calls a method with the host, then the value.
class TodoApp extends HTMLElement {
  todos = JSON.parse(localStorage.getItem(STORAGE_KEY)) ?? [];
  newTitle = '';
  editedTitle = '';

  connectedCallback() {
    this.update();
  }

  add() {
    const title = this.newTitle.trim();
    this.newTitle = '';
    if (!title) return;
    this.todos = [...this.todos, { id: crypto.randomUUID(), title, completed: false }];
    this.save();
  }

  destroy(_, todo) {
    this.todos = this.todos.filter((other) => other !== todo);
    this.save();
  }

  completeAll(_, completed) {
    for (const todo of this.todos) todo.completed = completed;
    this.save();
  }

  clearCompleted() {
    this.todos = this.todos.filter(FILTERS.active);
    this.save();
  }

  edit(_, todo) {
    todo.editing = true;
    this.editedTitle = todo.title;
    this.update();
  }

  finishEditing(_, todo) {
    if (!todo.editing) return;
    todo.editing = false;
    todo.title = this.editedTitle.trim();
    if (todo.title) this.save();
    else this.destroy(this, todo);
  }

  save() {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(this.todos, ['id', 'title', 'completed']));
    this.update();
  }

  update() {
    const filter = ROUTES[location.hash] ?? 'all';
    this.route = { [filter]: true };
    this.visible = this.todos.filter(FILTERS[filter]);
    this.remaining = this.todos.filter(FILTERS.active).length;
  }
}

customElements.define('todo-app', TodoApp);
