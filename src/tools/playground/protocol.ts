// The frame says `ready`, gets a `Job`, says `shown`, and sends a `Notice` whenever it has one.
import type { Data } from '../../core/base/index.js';

export interface Job {
  markup: string;
  state: Data;
  inspects: boolean;
}

export const SEVERITIES = ['error', 'warning', 'note'] as const;

export interface Notice {
  severity: (typeof SEVERITIES)[number];
  message: string;
  code?: string;
}

export type FromFrame = 'ready' | 'shown' | Notice;
