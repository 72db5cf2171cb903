// Each starts its library, and returns the markup of a wrapper and of a button that calls `count`.
export const contenders = {
  'no library': () => ({ wrapper: '' }),

  async 'be-kit'(count) {
    await import('/dist/be-kit.js');
    document.querySelector('main').count = count;
    return { wrapper: '', button: `be-noticed='{click: "count"}'` };
  },

  async stimulus(count) {
    const { Application, Controller } =
      await import('/node_modules/@hotwired/stimulus/dist/stimulus.js');
    class Counter extends Controller {
      count() {
        count();
      }
    }
    const application = new Application(document.documentElement);
    application.register('counter', Counter);
    await application.start();
    return { wrapper: 'data-controller="counter"', button: 'data-action="click->counter#count"' };
  },

  async alpine(count) {
    const { default: Alpine } = await import('/node_modules/alpinejs/dist/module.esm.min.js');
    Alpine.data('counter', () => ({ count }));
    Alpine.start();
    return { wrapper: 'x-data="counter"', button: '@click="count()"' };
  },
};
