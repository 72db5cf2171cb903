import type { ErrorCode } from '../../core/messages/index.js';
import type { Trail } from '../options/walk.js';

export type ProblemCode =
  | ErrorCode
  | 'curly-quotes'
  | 'cut-short'
  | 'unknown-behavior'
  | 'unknown-option'
  | 'unknown-name'
  | 'duplicate-key'
  | 'wrong-type'
  | 'literal-binding'
  | 'no-match'
  | 'lone-else';

/** Something wrong with an attribute. It stands at the start of the value unless it says where. */
export interface Finding {
  severity: 'error' | 'warning';
  code: ProblemCode;
  message: string;
  suggestion: string;
  /** The part of the value, and whether its key is meant. */
  trail?: Trail;
  atKey?: boolean;
  /** A position in the attribute's text. */
  index?: number;
  /** For bad syntax: the expression, and a position in it. */
  within?: { text: string; index: number };
}

export function error(code: ProblemCode, message: string, suggestion: string): Finding {
  return { severity: 'error', code, message, suggestion };
}

export function warning(code: ProblemCode, message: string, suggestion: string): Finding {
  return { severity: 'warning', code, message, suggestion };
}
