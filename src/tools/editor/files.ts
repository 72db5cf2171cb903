import { BEHAVIORS, OVERRIDES } from '../options/behaviors.js';
import { customData } from './custom-data.js';
import { schemaOf } from './schema.js';

/** The JSON files for editors, by their path in `dist/`. */
export function editorFiles(): Record<string, object> {
  const schemas = Object.entries({ ...BEHAVIORS, 'be-hive': OVERRIDES }).map(
    ([name, shape]) => [`schemas/${name}.json`, schemaOf(name, shape)] as const,
  );
  return { 'html-custom-data.json': customData(), ...Object.fromEntries(schemas) };
}
