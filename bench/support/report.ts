import { table } from './spread.ts';

/** Markdown on standard output. It ends with a table of the main figures. */
export class Report {
  readonly #headlines: [string, string][] = [];

  print(...blocks: string[]): void {
    for (const block of blocks) console.log(`\n${block}`);
  }

  headline(title: string, figure: string): void {
    this.#headlines.push([title, figure]);
  }

  summarize(): void {
    if (this.#headlines.length > 0)
      this.print('## Summary', table(['Measure', 'Median (lowest–highest round)'], this.#headlines));
  }
}
