class TeaOrder extends HTMLElement {
  order = { table: 4, tea: 'Sencha', size: 'pot', extras: ['honey'] };
}

customElements.define('tea-order', TeaOrder);
