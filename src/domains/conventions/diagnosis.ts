import type { Access } from '../../access/decisions/access.ts';
import { STEP } from '../../access/decisions/decision.ts';
import { explainVerdict } from '../../access/explanations/explanation.ts';
import { oneLine } from '../../access/explanations/reader.ts';
import { type Question, reachVerdict } from '../../access/explanations/verdict.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { Subject } from '../../engine-api/inspection/subject.ts';
import { Module } from '../../generated/prisma/enums.ts';
import type { Row } from '../../store/rows.ts';
import { type LevelOptions, levelRulesOf, type ModuleLevel } from './levels.ts';
import { guardOf, PAGES, type Page } from './pages.ts';
import { adminPermission } from './rules.ts';

export interface LevelLine {
  readonly module: Module;
  readonly level: ModuleLevel;
  readonly reason: string;
}

export interface PermissionLine {
  readonly permission: Permission;
  readonly allowed: boolean;
  readonly reason: string;
}

export interface PageLine {
  readonly page: Page;
  readonly open: boolean;
  readonly reason: string;
}

/** One person's levels, permissions and menu at one event, with the reason for each. */
export class Diagnosis {
  readonly subject: Subject;
  readonly #event: Row<'Event'>;
  readonly #options: LevelOptions;

  constructor(subject: Subject, event: Row<'Event'>, options: LevelOptions) {
    this.subject = subject;
    this.#event = event;
    this.#options = options;
  }

  levels(): Promise<LevelLine[]> {
    return this.#lines(Object.values(Module), this.#level, ({ level }) => level);
  }

  permissions(): Promise<PermissionLine[]> {
    return this.#lines(
      this.subject.reader.facts.catalogue.permissionsOn('Event'),
      this.#permission,
      ({ allowed }) => allowed,
    );
  }

  pages(): Promise<PageLine[]> {
    return this.#lines(PAGES, this.#page, ({ open }) => open);
  }

  #lines<Item, Line>(
    items: readonly Item[],
    lineOf: (access: Access, item: Item) => Promise<Line>,
    outcome: (line: Line) => unknown,
  ): Promise<Line[]> {
    return Promise.all(items.map((item) => this.subject.ask((access) => lineOf.call(this, access, item), outcome)));
  }

  async #question(access: Access, permission: Permission): Promise<Question> {
    if (this.subject.reader.facts.catalogue.permissionsOn('Event').includes(permission))
      return { permission, target: 'Event', row: this.#event };
    const organization = await access.facts.row('Organization', this.#event.organizationId);
    return { permission, target: 'Organization', row: organization as Row<'Organization'> };
  }

  async #permission(access: Access, permission: Permission): Promise<PermissionLine> {
    const question = await this.#question(access, permission);
    const verdict = await reachVerdict(access, question);
    // The outcome has a column of its own, and what is left out is said once for all lines.
    const { summary } = await explainVerdict(access, question, verdict, {
      ...this.subject,
      omitsPlatformRights: false,
    });
    return { permission, allowed: verdict.allowed, reason: summary.replace(/^(?:Allowed|Denied): |\.$/g, '') };
  }

  async #level(access: Access, module: Module): Promise<LevelLine> {
    const permission = adminPermission(module);
    for (const { level, rule } of levelRulesOf(module, this.#options)) {
      if (!(await access.passes(rule, 'Event', this.#event))) continue;
      const byPermission = rule.permissions.length > 0;
      const reason = byPermission ? (await this.#permission(access, permission)).reason : this.#aboutPerson(rule.text);
      return { module, level, reason };
    }

    // A denial that comes before the permission's sources are checked, such as a ban, also stops seats from counting.
    const { deciding } = await reachVerdict(access, await this.#question(access, permission));
    const seat = access.caller.record.seats.find(
      ({ eventId, modules }) => eventId === this.#event.id && modules.includes(module),
    );
    let reason = this.#aboutPerson(`neither holds ${permission} nor has a seat in a department that owns ${module}`);
    if (deciding.number < STEP.sources) reason = (await this.#permission(access, permission)).reason;
    else if (seat)
      reason = this.#aboutPerson(`has a ${seat.type} seat, which counts only for staff and ACTIVE members`);
    return { module, level: 'NONE', reason };
  }

  async #page(access: Access, page: Page): Promise<PageLine> {
    const open = await access.passes(guardOf(page, this.#options), 'Event', this.#event);
    if (page.level === undefined)
      return { page, open, reason: (await this.#permission(access, page.permission)).reason };
    const { level, reason } = await this.#level(access, page.module);
    return { page, open, reason: `level ${level}: ${reason}` };
  }

  #aboutPerson(predicate: string): string {
    return `${oneLine(this.subject.person)} ${predicate}`;
  }
}
