/** True in `dist/dev`. The build replaces it, so code behind it costs production nothing. */
declare const DEV: boolean;

declare module 'json5/lib/parse.js' {
  export default function parse(text: string): unknown;
}
