/** The operations as changes to `state.rows`. `changed` is for contenders that must be told. */
export function operationsOn(state, changed = () => {}) {
  return {
    replace(items) {
      state.rows = items;
      changed();
    },
    append(items) {
      state.rows.push(...items);
      changed();
    },
    updateEvery(step) {
      const { rows } = state;
      for (let index = 0; index < rows.length; index += step) rows[index].label += ' !!!';
      changed();
    },
    swap(one, other) {
      const { rows } = state;
      [rows[one], rows[other]] = [rows[other], rows[one]];
      changed();
    },
    clear() {
      state.rows = [];
      changed();
    },
  };
}
