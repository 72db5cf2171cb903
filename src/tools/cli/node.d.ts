// The little of Node that the command uses. Node's own types would change the browser's globals.
declare module 'node:fs' {
  interface Kind {
    isDirectory(): boolean;
    isFIFO(): boolean;
  }
  export function readFileSync(path: string): Uint8Array;
  export function existsSync(path: string): boolean;
  export function readdirSync(
    path: string,
    options: { withFileTypes: true },
  ): (Kind & { name: string })[];
  export function statSync(path: string): Kind;
}

declare module 'node:path' {
  export function join(...parts: string[]): string;
  export function resolve(path: string): string;
}

declare module 'node:process' {
  interface Output {
    write(text: string): void;
    on(type: 'error', listener: (error: { code: string }) => void): void;
  }
  const process: { argv: string[]; exitCode: number; stdout: Output; stderr: Output };
  export default process;
}

declare module 'node:util' {
  export function parseArgs(config: object): { values: object; positionals: string[] };
}
