/** Resolves a script's bare imports. The demo's CSP rules out an import map, which must be inline. */
export async function bundle(file) {
  // The server starts before dependencies are installed.
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}
