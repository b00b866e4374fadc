import { setFlagsFromString } from 'node:v8';
import type { Store } from '../store/store.ts';

/** For a process that does nothing but serve. With V8's defaults it takes nearly twice the memory under load. */
export function tuneHeap(database: Store['kind']): void {
  // Rows outlive a collection now and then, and V8 concludes that all later ones belong in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Where the machine has memory to spare, the heap would grow fourfold between full collections.
  setFlagsFromString('--heap-growing-percent=30');
  // Optimizing Prisma's query compiler takes 70 MB for good, and its results are cached anyway. PGlite needs the speed.
  if (database === 'postgres') setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
}
