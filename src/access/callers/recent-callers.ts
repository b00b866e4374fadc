import { LRUCache } from 'lru-cache';
import type { Store } from '../../store/store.ts';
import { type Caller, toCaller } from './caller.ts';
import { loadRightsStamp, loadStampedRecord, type Reading, type RightsStamp, subjectsOf } from './rights-stamp.ts';

/** This many memberships, grants and the like take about as much memory as a caller with none. */
const RELATIONS_PER_PLACE = 20;
/** Once this many subjects have changed, outdated callers are dropped and the list of changes is cleared. */
const MOST_NOTED = 1000;
/** How long a reading waits for the one before it, so that a silent connection holds no other request up. */
const LONGEST_WAIT_MS = 5;
const MEMBERS_OF = 'members ';

interface Remembered {
  readonly caller: Caller;
  readonly subjects: readonly string[];
  /** How many changes had been noted when it was last known to be right. */
  rightAt: number;
}

function placesFor({ caller: { record } }: Remembered): number {
  const relations = Object.values(record).reduce((sum, value) => sum + (Array.isArray(value) ? value.length : 0), 0);
  return 1 + Math.floor(relations / RELATIONS_PER_PLACE);
}

function hasMembership({ activeIn, record }: Caller, organizationId: string): boolean {
  return activeIn.has(organizationId) || record.memberships.some((one) => one.organizationId === organizationId);
}

/** The senders of recent requests. Each is confirmed against the database before they are used again. */
export class RecentCallers {
  readonly #db: Store['db'];
  readonly #callers: LRUCache<string, Remembered> | undefined;
  /** Under this stamp all of `#callers` are right, but for those whom a later note names. */
  #stamp: RightsStamp = null;
  #changes = 0;
  /** The number of each subject's last change. A remembered caller is checked against these on their next request. */
  readonly #noted = new Map<string, number>();
  /** The same for organizations whose members have all been affected. */
  readonly #notedForMembers = new Map<string, number>();
  #sentReading: Promise<Reading> | undefined;
  #nextReading: Promise<void> | undefined;

  /** With no `places`, nobody is remembered. */
  constructor({ db }: Pick<Store, 'db'>, places: number) {
    this.#db = db;
    this.#callers = places > 0 ? new LRUCache({ maxSize: places, sizeCalculation: placesFor }) : undefined;
  }

  /** Loads the user without any token's traits or narrowing. Returns null if there is no such user. */
  async load(userId: string): Promise<Caller | null> {
    const remembered = this.#callers?.get(userId);
    if (remembered && this.#isRight(remembered)) {
      await this.#catchUp();
      if (this.#callers?.peek(userId) === remembered && this.#isRight(remembered)) return remembered.caller;
    }

    const known = this.#stamp;
    const found = await loadStampedRecord(this.#db, userId, known);
    if (!found) return null;
    const caller = toCaller(found.record);
    this.#follow(known, found);
    if (found.stamp !== null && found.stamp === this.#stamp)
      this.#callers?.set(userId, { caller, subjects: [...subjectsOf(found)], rightAt: this.#changes });
    return caller;
  }

  /** Reads what has changed. All who arrive while one reading is under way share the next. None joins one that is sent. */
  #catchUp(): Promise<void> {
    this.#nextReading ??= this.#afterSentReading().then(async () => {
      this.#nextReading = undefined;
      const known = this.#stamp;
      const reading = loadRightsStamp(this.#db, known);
      this.#sentReading = reading;
      try {
        this.#follow(known, await reading);
      } finally {
        if (this.#sentReading === reading) this.#sentReading = undefined;
      }
    });
    return this.#nextReading;
  }

  #afterSentReading(): Promise<void> {
    return new Promise((resolve) => {
      if (!this.#sentReading) return void setImmediate(resolve);
      const timer = setTimeout(resolve, LONGEST_WAIT_MS);
      const goOn = (): void => {
        clearTimeout(timer);
        setImmediate(resolve);
      };
      this.#sentReading.then(goOn, goOn);
    });
  }

  /**
   * Readings can arrive out of order, so only one that began at the current stamp advances it. All record their
   * changes.
   */
  #follow(known: RightsStamp, { stamp, changed }: Reading): void {
    if (stamp === this.#stamp) return;
    if (known === this.#stamp) this.#stamp = stamp;
    if (changed === null) this.#callers?.clear();
    else if (changed.length > 0) this.#note(changed);
  }

  #note(changed: readonly string[]): void {
    this.#changes++;
    for (const subject of changed) {
      if (subject.startsWith(MEMBERS_OF)) this.#notedForMembers.set(subject.slice(MEMBERS_OF.length), this.#changes);
      else this.#noted.set(subject, this.#changes);
    }
    if (this.#noted.size + this.#notedForMembers.size <= MOST_NOTED) return;
    for (const [userId, remembered] of [...(this.#callers ?? [])])
      if (!this.#isRight(remembered)) this.#callers?.delete(userId);
    this.#noted.clear();
    this.#notedForMembers.clear();
  }

  #isRight(remembered: Remembered): boolean {
    const { caller, subjects, rightAt } = remembered;
    if (rightAt === this.#changes) return true;
    if (subjects.some((subject) => (this.#noted.get(subject) ?? 0) > rightAt)) return false;
    for (const [key, change] of this.#notedForMembers) if (change > rightAt && hasMembership(caller, key)) return false;
    remembered.rightAt = this.#changes;
    return true;
  }
}
