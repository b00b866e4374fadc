import { setFlagsFromString } from 'node:v8';

/** For a process that does nothing but serve. With V8's defaults it takes nearly twice the memory under load. */
export function tuneHeap(): void {
  // Rows outlive a collection now and then, and V8 concludes that all later ones belong in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Where the machine has memory to spare, the heap would grow fourfold between full collections.
  setFlagsFromString('--heap-growing-percent=30');
}
