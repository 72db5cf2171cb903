import { isObject } from '../../core/base/index.js';
import { type Job, type Notice, SEVERITIES } from './protocol.js';

const MAX_MESSAGE_LENGTH = 500;
/** How long after it has loaded, in milliseconds, a silent frame counts as failed. */
const PATIENCE = 3000;
const FAILED =
  "The result's script did not start. If the server sends a Content Security Policy, Safari needs it to name this site's origin beside 'self'.";

/** Runs each job in a new frame, since a custom element cannot be defined twice. */
export class Preview {
  private frame: HTMLIFrameElement | undefined;
  /** Until the frame asks for it. */
  private job: Job | undefined;

  constructor(
    private readonly stage: Element,
    private readonly onNotice: (notice: Notice) => void,
  ) {
    addEventListener('message', (event) => this.receive(event));
  }

  run(job: Job): void {
    this.stage.querySelector('.loading')?.remove();
    const frame = document.createElement('iframe');
    frame.title = 'Result';
    // The frame before it stays in view until this one has rendered.
    frame.className = 'loading';
    frame.setAttribute('sandbox', 'allow-scripts allow-forms');
    frame.src = 'runner.html';
    frame.addEventListener('load', () => setTimeout(() => this.checkStarted(frame), PATIENCE));
    this.frame = frame;
    this.job = job;
    this.stage.ariaBusy = 'true';
    this.stage.append(frame);
  }

  /** The frame shows markup from anywhere, so what it sends is checked. */
  private receive({ source, data }: MessageEvent<unknown>): void {
    const { frame } = this;
    if (!source || source !== frame?.contentWindow) return;
    if (data === 'ready') this.handOver(frame.contentWindow);
    else if (data === 'shown') this.showRange(frame);
    else if (isObject(data) && typeof data.message === 'string') {
      const severity = SEVERITIES.find((one) => one === data.severity) ?? 'note';
      const message = data.message.slice(0, MAX_MESSAGE_LENGTH);
      this.onNotice({ severity, message, code: String(data.code) });
    }
  }

  private handOver(runner: Window): void {
    if (this.job) runner.postMessage(this.job, '*');
    this.job = undefined;
  }

  private checkStarted(frame: HTMLIFrameElement): void {
    if (frame !== this.frame || !this.job) return;
    this.stage.ariaBusy = 'false';
    this.onNotice({ severity: 'error', message: FAILED });
  }

  private showRange(frame: HTMLIFrameElement): void {
    for (const other of [...this.stage.children]) if (other !== frame) other.remove();
    frame.className = '';
    this.stage.ariaBusy = 'false';
  }
}
