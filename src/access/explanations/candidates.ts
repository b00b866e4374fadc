import { type AnyRow, relationOf } from '../../store/rows.ts';
import { once } from '../../support/cached.ts';
import { STRANGER } from '../callers/caller.ts';
import type { CallerRecord, GrantRecord, StaffRecord } from '../callers/caller-record.ts';
import { dormantAt, hasEnded, recordAt, spanOf } from '../callers/terms.ts';
import type { Access } from '../decisions/access.ts';
import { STEP } from '../decisions/decision.ts';
import type { Supposition } from '../decisions/facts.ts';
import type { Permission } from '../vocabulary/permission.ts';
import { flagFor, STAFF_FLAGS, type StaffFlag } from '../vocabulary/staff-map.ts';
import { grantsOnOffer, targetChanges } from './candidate-changes.ts';
import { SIZE, type SuggestedChange } from './changes.ts';
import type { ClauseFormatter, Place } from './clause-formatter.ts';
import { oneLine, type Reader } from './reader.ts';
import { type Candidate, editing } from './simulator.ts';
import type { Question } from './verdict.ts';

/** A term that has ended or is yet to start, and what would put it in force. */
export interface Renewal {
  /** Says that it has ended, or when it starts. */
  readonly clause: string;
  readonly candidate: Candidate;
}

/** The changes that might turn one denial around. */
export class Candidates {
  /** The permission, and those that its ties ask about. */
  readonly wanted: readonly Permission[];
  readonly #access: Access;
  readonly #question: Question;
  readonly #formatter: ClauseFormatter;
  readonly #reader: Reader;

  constructor(access: Access, question: Question, formatter: ClauseFormatter, reader: Reader) {
    this.#access = access;
    this.#question = question;
    this.#formatter = formatter;
    this.#reader = reader;
    const { permission } = question;
    const { also = [] } = access.catalogue.entryOf(permission);
    this.wanted = [permission, ...also.flatMap((rule) => rule.permissions)];
  }

  readonly ofTarget = once(() => targetChanges(this.#question, this.#formatter, this.#reader));

  /** The innermost scope of the target on which a role reaches it. */
  get scope(): Place | undefined {
    return this.#formatter.places.findLast(({ type }) => this.#access.catalogue.liesIn(this.#question.target, type));
  }

  signIn(): Candidate {
    const change = { kind: 'SIGN_IN', text: this.#formatter.words.signIn, size: SIZE.expected } as const;
    return { ...change, apply: () => ({ signedIn: true, record: STRANGER.record }) };
  }

  /** What might get past a step that denies before any source is asked. The least comes first. */
  async pastStep(number: number): Promise<Candidate[]> {
    const formatter = this.#formatter;
    const { person, words } = formatter;
    const size = SIZE.small;
    const organization = formatter.place('Organization');
    const [where, on] = [formatter.nameOf('Organization'), organization?.named?.id];
    switch (number) {
      case STEP.credentials: {
        const text = words.anotherToken(this.#question.permission);
        return [
          { kind: 'USE_ANOTHER_TOKEN', text, size, apply: () => ({ narrowedTo: null }) },
          editing({ kind: 'ACTIVATE_USER', text: words.activate(person), size }, () => ({ active: true })),
        ];
      }
      case STEP.superadminOnly:
        return [
          editing({ kind: 'SET_LEVEL', text: words.makeSuperadmin(person), size }, () => ({ level: 'SUPERADMIN' })),
        ];
      case STEP.reserved: {
        const change = { kind: 'TRANSFER_OWNERSHIP', text: words.makeOwner(person, where), on, size } as const;
        return organization ? [editing(change, () => ({ owns: [organization.key] }))] : [];
      }
      case STEP.banned: {
        const isLocal = this.#access.circumstances.banScope === 'organization';
        const text = words.liftBan(person, isLocal ? where : null);
        // One change for every kind of ban, so that it does not tell whom an address matches.
        const lift = ({ memberships }: CallerRecord): Partial<CallerRecord> => ({
          memberships: memberships.filter(({ status }) => status !== 'BANNED'),
          listedByUser: [],
          listedByAddress: [],
        });
        return [editing({ kind: 'LIFT_BAN', text, on: isLocal ? on : undefined, size }, lift)];
      }
      case STEP.world: {
        const world = formatter.place('World') as Place;
        const text = words.setNormal(person, formatter.nameOf('World'));
        const { narrow, broad } = await grantsOnOffer(formatter, this.#reader, world, ['world:view']);
        return [
          editing({ kind: 'SET_WORLD_STATUS', text, on: world.named?.id, size }, () => ({ worldStatuses: [] })),
          ...this.renewals().map(({ candidate }) => candidate),
          ...narrow,
          ...broad,
        ];
      }
      default:
        return [];
    }
  }

  /** Suggests membership, unless the target has no organization or the person is already an ACTIVE member. */
  async membership(): Promise<Candidate[]> {
    const formatter = this.#formatter;
    const organization = formatter.place('Organization');
    const { activeIn, memberOf } = this.#access.caller;
    if (!organization || activeIn.has(organization.key)) return [];
    const { key, named } = organization;
    const stored = await this.#reader.facts.row('Organization', key);
    const text = formatter.words.makeMember(formatter.person, formatter.nameOf('Organization'));
    const size = memberOf.has(key) ? SIZE.expected : SIZE.small;
    return [
      editing({ kind: 'SET_MEMBER_STATUS', text, on: named?.id, size }, ({ memberships }) => ({
        activeIn: [key],
        staffOnly: stored?.visibility === 'STAFF_ONLY' ? [key] : [],
        memberships: memberships.map((one) => (one.organizationId === key ? { ...one, status: 'ACTIVE' } : one)),
      })),
    ];
  }

  /** Suggests renewing the grants and staff records that would reach the target, the nearest in time first. */
  renewals(): Renewal[] {
    const formatter = this.#formatter;
    const { person, words, places } = formatter;
    const { now } = this.#access.circumstances;
    const renewal = (row: GrantRecord | StaffRecord, place: Place | undefined): (Renewal & { away: number })[] => {
      if (!place) return [];
      const [where, role] = [formatter.nameOf(place.type), 'role' in row ? row.role : undefined];
      const term = role === undefined ? words.staffTerm(person, where) : words.roleTerm(person, oneLine(role), where);
      const ended = hasEnded(row, now);
      const moment = ended ? spanOf(row.term).until : spanOf(row.term).from;
      const inForce = <Row extends object>(rows: readonly Row[]): Row[] =>
        rows.map((one) => ((one as object) === row ? { ...one, term: null } : one));
      const text = ended ? words.renew(term) : words.startNow(term);
      const candidate = editing(
        { kind: 'RENEW_TERM', text, role, on: place.named?.id, size: SIZE.small },
        (record) => ({
          grants: inForce(record.grants),
          staff: inForce(record.staff),
        }),
      );
      const clause = (ended ? words.termEnded : words.termStarts)(term, formatter.time(moment));
      return [{ clause, candidate, away: Math.abs(moment - now.getTime()) }];
    };
    const { grants, staff } = dormantAt(this.#access.caller.record, now);
    const organization = formatter.place('Organization');
    return [
      ...grants.flatMap((grant) =>
        renewal(
          grant,
          places.find(({ type, key }) => grant.scope === `${type}:${key}`),
        ),
      ),
      ...staff.flatMap((one) => renewal(one, one.organizationId === organization?.key ? organization : undefined)),
    ].sort((one, other) => one.away - other.away);
  }

  /** Ties and sources. Each inner list holds alternatives, the least first, of which one is worth suggesting. */
  async sources(record: CallerRecord): Promise<(readonly Candidate[])[]> {
    const { scope } = this;
    const [seats, grants, { widening }] = await Promise.all([
      this.#seats(),
      scope && grantsOnOffer(this.#formatter, this.#reader, scope, this.wanted),
      this.ofTarget(),
    ]);
    const renewals = this.renewals().map(({ candidate }) => candidate);
    return [renewals, this.staff(record), this.#guest(), seats, grants?.narrow ?? [], grants?.broad ?? [], ...widening];
  }

  /** It reaches every organization, so it is suggested only where nothing else helps. */
  directPermission(): Candidate {
    const { permission } = this.#question;
    const text = this.#formatter.words.giveDirect(this.#formatter.person, permission);
    return editing({ kind: 'GIVE_DIRECT_PERMISSION', text, size: SIZE.sweeping }, ({ permissions }) => ({
      permissions: [...permissions, permission],
    }));
  }

  /** A flag for somebody who is staff, and a staff record for anybody else. */
  staff(record: CallerRecord): Candidate[] {
    const formatter = this.#formatter;
    const { person, words } = formatter;
    const [organization, event] = [formatter.place('Organization'), formatter.place('Event')];
    if (!organization) return [];
    const flags = this.wanted.flatMap((permission) => flagFor(permission) ?? []);
    const { staff } = recordAt(record, this.#access.circumstances.now);
    const stored = staff.find(({ organizationId }) => organizationId === organization.key);
    const base = stored ?? { organizationId: organization.key, flags: {}, overrides: [] };
    const override = base.overrides.find((one) => one.eventId === event?.key && Object.keys(one.flags).length > 0);

    const setting = (flag: StaffFlag | undefined, text: string): Candidate => {
      const set = flag ? { [flag]: true } : {};
      const changed = override
        ? { ...base, overrides: [{ ...override, flags: { ...override.flags, ...set } }] }
        : { ...base, flags: { ...base.flags, ...set } };
      const size = stored ? SIZE.small : SIZE.staff;
      return editing({ kind: 'SET_STAFF', text, flag, on: organization.named?.id, size }, () => ({ staff: [changed] }));
    };
    if (stored) {
      return flags.map((flag) =>
        setting(flag, words.setFlag(person, flag, override ? formatter.nameOf('Event') : null)),
      );
    }
    const extra = flags.filter((flag) => !STAFF_FLAGS[flag].stock);
    const where = formatter.nameOf('Organization');
    return [undefined, ...extra].map((flag) => setting(flag, words.makeStaff(person, where, flag ?? null)));
  }

  #guest(): Candidate[] {
    const { person, words } = this.#formatter;
    const event = this.#formatter.place('Event');
    if (!event?.named) return [];
    const adding = (change: SuggestedChange, name: string, columns: object): Candidate => ({
      ...change,
      on: event.named?.id,
      size: SIZE.small,
      apply: ({ record, suppositions = [] }) => {
        const added: AnyRow = { id: '', eventId: event.key, userId: record.id, ...columns };
        const suppose: Supposition = (rows, relation, parent) =>
          relation === relationOf('Event', name) && parent.id === event.key ? [...rows, added] : rows;
        return { suppositions: [...suppositions, suppose] };
      },
    });
    const name = this.#formatter.nameOf('Event');
    return [
      adding({ kind: 'INVITE', text: words.invite(person, name) }, 'invitations', {}),
      adding({ kind: 'ATTEND', text: words.attend(person, name) }, 'rsvps', { status: 'YES' }),
    ];
  }

  async #seats(): Promise<Candidate[]> {
    const { target, row } = this.#question;
    const key = target === 'Department' ? row.id : target === 'ModuleRecord' ? row.departmentId : null;
    if (typeof key !== 'string') return [];
    const named = await this.#reader.named('Department', key);
    const department = named && (await this.#reader.facts.row('Department', key));
    if (!department) return [];
    const { organizationId, eventId, modules } = department;
    return (['VOLUNTEER', 'DEPUTY'] as const).map((type) => {
      const text = this.#formatter.words.giveSeat(this.#formatter.person, type, oneLine(named.name));
      return editing({ kind: 'GIVE_SEAT', text, on: named.id, size: SIZE.fitting }, ({ seats }) => ({
        seats: [...seats, { organizationId, eventId, departmentId: key, type, modules }],
      }));
    });
  }
}
