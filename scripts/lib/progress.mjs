/** Returns a function that prints a numbered line for each of these files as it is done. */
export function progressThrough(files) {
  const total = String(files.length);
  let done = 0;
  return (file) => console.log(`${String(++done).padStart(total.length)}/${total} ${file}`);
}
