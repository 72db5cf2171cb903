/** True in `dist/dev`. The build inlines the value, so production omits the code that it guards. */
declare const DEV: boolean;

/** The version number and a digest of the source. It is undefined when the source runs unbuilt. */
declare const VERSION: string | undefined;

declare module 'json5/lib/parse.js' {
  export default function parse(text: string): unknown;
}
