class TaskQueue extends HTMLElement {
  tasks = ['Design', 'Build', 'Ship'];

  promote(_, task) {
    this.tasks = [task, ...this.tasks.filter((other) => other !== task)];
  }
}

customElements.define('task-queue', TaskQueue);
