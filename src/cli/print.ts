/** Waits until the text is written and rejects if that fails, so that output is never cut short silently. */
export function print(text: string): Promise<void> {
  // The promise reports the error. Without a listener, it would also end the process with the database open.
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
  return new Promise((resolve, reject) => process.stdout.write(text, (error) => (error ? reject(error) : resolve())));
}
