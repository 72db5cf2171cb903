/** True in `dist/dev`. The build replaces it, so code behind it costs production nothing. */
declare const DEV: boolean;

/** The version and a digest of the source. Only a build defines it. */
declare const VERSION: string | undefined;

declare module 'json5/lib/parse.js' {
  export default function parse(text: string): unknown;
}
