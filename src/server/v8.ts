import { setFlagsFromString } from 'node:v8';
import type { Store } from '../store/store.ts';

/** For a process that does nothing but serve. With V8's defaults it takes nearly twice the memory under load. */
export function tuneHeap(database: Store['kind']): void {
  // Rows outlive a collection now and then, and V8 concludes that all later ones belong in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Where the machine has memory to spare, the heap would grow fourfold between full collections.
  setFlagsFromString('--heap-growing-percent=20');
  // Little survives a request, so waking threads to share a minor collection costs more than they save.
  setFlagsFromString('--no-parallel-scavenge');
  // Optimizing Prisma's query compiler takes 70 MB for good, and its results are cached anyway. PGlite needs the speed.
  if (database === 'postgres') setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
}

/**
 * For a process that ends soon. V8 would optimize most of PGlite in the background, and wait for that before it exits,
 * which doubles a short command's time. What runs for long, as in a large import, is still optimized.
 */
export function tuneForCommand(): void {
  setFlagsFromString('--wasm-tiering-budget=1000000000');
}
