import { BaseSequencer } from 'vitest/node';

// In a fresh clone vitest takes a small file for a short one, and a core idles while the last of these runs.
const LONG =
  /(mutations\/table|agreement|scenarios|sequences|twins|every-page\.slow|new-club\.slow|embedded\.slow)\.test\.ts$/;

export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => Number(LONG.test(moduleId));
    return (await super.sort(files)).toSorted((one, other) => isLong(other) - isLong(one));
  }
}
