import { loadStoredModel, systemOf } from '../model/system.ts';
import { loadModelVersion, type ModelVersion } from '../store/model-version.ts';
import type { Db } from '../store/rows.ts';
import type { System } from '../system/assemble.ts';
import type { Logger } from './log.ts';

/** The system of the stored model, as one instance knows it. Only requests in flight keep one that has been replaced. */
export class Systems {
  readonly #db: Db;
  readonly #withoutModel: System;
  readonly #log: Logger;
  #current: System;
  #loading: Promise<void> | undefined;
  #nextReading: Promise<ModelVersion> | undefined;

  constructor(db: Db, withoutModel: System, log: Logger) {
    this.#log = log;
    this.#db = db;
    this.#withoutModel = withoutModel;
    this.#current = withoutModel;
  }

  /** The one that was loaded last. Each request checks that its model is still the stored one. */
  get current(): System {
    return this.#current;
  }

  /** One load at a time, so that an older model never follows a newer one. */
  reload(): Promise<void> {
    this.#loading ??= loadStoredModel(this.#db, this.#current.catalogue.tables.version)
      .then((stored) => {
        if (!stored) return;
        this.#current = stored.version === null ? this.#withoutModel : systemOf(stored);
        for (const note of this.#current.yielded) this.#log.warn(note);
      })
      .finally(() => {
        this.#loading = undefined;
      });
    return this.#loading;
  }

  /** For anonymous requests, since a user's record comes with the version. Those that arrive together share a statement. */
  storedVersion(): Promise<ModelVersion> {
    this.#nextReading ??= new Promise((resolve) =>
      setImmediate(() => {
        this.#nextReading = undefined;
        resolve(loadModelVersion(this.#db));
      }),
    );
    return this.#nextReading;
  }
}
