export { type Sentence, type SentenceTarget, prsOf } from './core/config/sentences.js';
