import { defineScope } from '../../dist/be-kit.js';

defineScope('stopwatch', () => ({
  tenths: 0,
  isRunning: false,
  laps: [],

  get seconds() {
    return this.tenths / 10;
  },

  lap() {
    this.laps.push(this.seconds);
  },

  init() {
    const timer = setInterval(() => this.isRunning && this.tenths++, 100);
    return () => clearInterval(timer);
  },
}));
