import { isObject } from '../../core/base/collections.js';
import { type Job, type Notice, SEVERITIES } from './protocol.js';

const MAX_MESSAGE_LENGTH = 500;

/** Runs each job in a new frame, since a custom element cannot be defined twice. */
export class Preview {
  private frame: HTMLIFrameElement | undefined;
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
    this.frame = frame;
    this.job = job;
    this.stage.ariaBusy = 'true';
    this.stage.append(frame);
  }

  /** The frame shows markup from anywhere, so what it sends is checked. */
  private receive({ source, data }: MessageEvent<unknown>): void {
    const { frame } = this;
    if (!source || source !== frame?.contentWindow) return;
    if (data === 'ready') frame.contentWindow.postMessage(this.job, '*');
    else if (data === 'shown') this.reveal(frame);
    else if (isObject(data) && typeof data.message === 'string') {
      const severity = SEVERITIES.find((one) => one === data.severity) ?? 'note';
      const message = data.message.slice(0, MAX_MESSAGE_LENGTH);
      this.onNotice({ severity, message, code: String(data.code) });
    }
  }

  private reveal(frame: HTMLIFrameElement): void {
    for (const other of [...this.stage.children]) if (other !== frame) other.remove();
    frame.className = '';
    this.stage.ariaBusy = 'false';
  }
}
