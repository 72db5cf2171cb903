export { type Sentence, type SentenceTarget, prsOf } from './core/config/index.js';
