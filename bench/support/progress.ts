/** Goes to standard error, so that standard output is the report alone. */
export function progress(text: string): void {
  console.error(`${new Date().toISOString().slice(11, 19)} ${text}`);
}
