// Gives the json5 package's parser a name, because `loadModule` passes on no default export.
export { default as parse } from 'json5/lib/parse.js';
