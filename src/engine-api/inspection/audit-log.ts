import type { Access } from '../../access/decisions/access.ts';
import { describeRole } from '../../access/rules/descriptions.ts';
import { BUILT_IN_ROLES } from '../../access/rules/roles.ts';
import { equals, type Filter, person } from '../../graphql/lists/filters.ts';
import { catalogueOf } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import { wordingOf } from '../../messages/audit-actions.ts';
import { LANGUAGES } from '../../messages/say.ts';
import { containsSql } from '../../store/names.ts';
import { type AnyWhere, SqlTest } from '../../store/where.ts';
import { parseKey } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import {
  entriesWithHiddenActor,
  entriesWithTargetNamed,
  hiddenEntries,
  isActorHidden,
  isHidden,
  listedEntries,
  nameOfTarget,
  shownDetails,
} from './audit-visibility.ts';
import { deletedName, deletionsNamed } from './deleted-names.ts';

// No filter finds an entry by what it does not show.

const actor: Filter<'AuditEntry'> = {
  ...person('actor'),
  where: (id: string, { access, path }) => ({
    actorId: parseKey(id, 'User', path),
    NOT: entriesWithHiddenActor(access),
  }),
};

const subject: Filter<'AuditEntry'> = {
  ...person('subject'),
  where: (id: string, { access, path }) => ({ subjectId: parseKey(id, 'User', path), NOT: hiddenEntries(access) }),
};

const actorOrSubject: Filter<'AuditEntry'> = {
  ...person<'AuditEntry'>('actor'),
  description: '`actor` or `subject` is this user.',
  where: (id, scope) => ({ OR: [actor.where(id, scope), subject.where(id, scope)] }),
};

const target: Filter<'AuditEntry'> = {
  ...equals('target'),
  type: () => 'ID',
  where: (id: string, { access }) => ({ target: id, NOT: hiddenEntries(access, id) }),
};

/** The log names people without foreign keys, so there is no relation to follow. */
function userNamed(column: 'actorId' | 'subjectId', text: string): SqlTest {
  return new SqlTest((writer, at) => {
    const named = containsSql('person.name', writer.parameter(text));
    return `EXISTS (SELECT FROM "User" person WHERE person.id = ${writer.column(at, column)} AND ${named})`;
  });
}

/** `further` tests what else an entry shows unless it is hidden. */
function entriesNaming(access: Access, text: string, ...further: SqlTest[]): AnyWhere[] {
  return [
    { AND: [userNamed('actorId', text)], NOT: entriesWithHiddenActor(access) },
    {
      OR: [userNamed('subjectId', text), entriesWithTargetNamed(access, text), ...further],
      NOT: hiddenEntries(access),
    },
  ];
}

const name: Filter<'AuditEntry'> = {
  field: 'targetName',
  description: 'The name of `actor`, of `subject` or of the target contains this text, ignoring case and accents.',
  type: () => 'String',
  where: (text: string, { access }) => ({ OR: entriesNaming(access, text) }),
};

/** A built-in role is found by its title too, in any language. */
function withRoleNamed(text: string): SqlTest {
  const titled = BUILT_IN_ROLES.filter((role) =>
    LANGUAGES.some((language) => describeRole(role, language).title.toLowerCase().includes(text.toLowerCase())),
  );
  return new SqlTest((writer, at) => {
    const tests = ['before', 'after'].flatMap((side) => {
      const role = `(${writer.column(at, side)}::jsonb ->> 'role')`;
      return [containsSql(role, writer.parameter(text)), ...titled.map((one) => `${role} = ${writer.parameter(one)}`)];
    });
    return `(${tests.join(' OR ')})`;
  });
}

const search: Filter<'AuditEntry'> = {
  ...name,
  description: 'As `name`. It also finds the role that an entry is about, and the deletion of what had that name.',
  where: (text: string, { access }) => ({
    OR: [...entriesNaming(access, text, withRoleNamed(text)), deletionsNamed(access, text)],
  }),
};

export const auditEntryTable = table('AuditEntry', {
  description:
    'A change of rights, a refused mutation, or a request made as another user. It holds no guarded value, and names nothing that is hidden from its reader.',
  collection: 'auditEntries',
  fields: (f) => ({
    organization: f.reference({ read: false }),
    actor: f.key({ read: false, column: 'actorId' }),
    action: f.text({ description: "The mutation's name, `viewAs` or `import`." }),
    outcome: f.choice(),
    permission: f.text({ read: false }),
    target: f.text({ read: false }),
    subject: f.key({ read: false, column: 'subjectId' }),
    before: f.json({ read: false }),
    after: f.json({ read: false }),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    actor: t.field({
      description:
        'Null for an anonymous caller, for the operator, for a user who has been deleted, and if `actorHidden`.',
      type: profileType(t.builder),
      guard: 'inherited',
      nullable: true,
      resolve: async ({ id, actorId }, _args, { access }) =>
        actorId === null || (await isActorHidden(access, id)) ? null : access.facts.profile(actorId),
    }),
    actorHidden: t.boolean({
      description: 'Who did it is left out, since that could tell whom a field names that the caller may not read.',
      guard: 'inherited',
      resolve: ({ id }, _args, { access }) => isActorHidden(access, id),
    }),
    hidden: t.boolean({
      description:
        'It is about something that exists and that the caller does not see. Then `target`, `targetName`, `subject`, `before` and `after` are null.',
      guard: 'inherited',
      resolve: (entry, _args, { access }) => isHidden(access, entry.target),
    }),
    subject: t.field({
      description: 'The person whose rights changed.',
      type: profileType(t.builder),
      guard: 'inherited',
      nullable: true,
      resolve: async ({ subjectId, target }, _args, { access }) =>
        subjectId === null || (await isHidden(access, target)) ? null : access.facts.profile(subjectId),
    }),
    target: t.id({
      description: 'The id of what was acted on, which may be gone.',
      guard: 'inherited',
      nullable: true,
      resolve: async ({ target }, _args, { access }) => ((await isHidden(access, target)) ? null : target),
    }),
    targetName: t.string({
      description: 'What the target is called now. Null if it is gone, or has no name.',
      guard: 'inherited',
      nullable: true,
      resolve: (entry, _args, { access }) => nameOfTarget(access, entry.target),
    }),
    deletedName: t.string({
      description:
        'What the target was called, if it has been deleted. For whoever deleted it, and those who see every such row there.',
      guard: 'inherited',
      nullable: true,
      resolve: (entry, _args, { access }) => deletedName(access, entry),
    }),
    wording: t.string({
      description:
        "What follows the actor's name, in English. `{subject}` and `{target}` stand for names, and `{the target}` for a name after its type.",
      guard: 'inherited',
      async resolve(entry, _args, { access }) {
        const shown = (await isHidden(access, entry.target)) ? { target: null, after: null } : entry;
        return wordingOf({
          action: entry.action,
          refused: entry.outcome === 'DENIED',
          target: shown.target,
          after: shown.after,
        });
      },
    }),
    permission: t.field({
      description: 'The permission that allowed the change, or that was missing.',
      type: 'Permission',
      guard: 'inherited',
      nullable: true,
      resolve: ({ permission }) =>
        permission !== null && catalogueOf(t.builder).isPermission(permission) ? permission : null,
    }),
    before: t.field({
      type: 'JSON',
      guard: 'inherited',
      nullable: true,
      resolve: (entry, _args, { access }) => shownDetails(access, entry, 'before'),
    }),
    after: t.field({
      type: 'JSON',
      guard: 'inherited',
      nullable: true,
      resolve: (entry, _args, { access }) => shownDetails(access, entry, 'after'),
    }),
  }),
  filters: [
    'outcome',
    'createdFrom',
    'createdBefore',
    {
      actor,
      subject,
      person: actorOrSubject,
      target,
      name,
      search,
      action: equals('action'),
      permission: equals('permission', 'Permission'),
    },
  ],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: {
    'Organization.auditLog': {
      description: 'Newest first. Refusals on what the caller does not see are left out.',
      read: 'audit:view',
      relation: 'auditEntries',
      where: listedEntries,
    },
    'Query.auditLog': {
      description: "The platform's own entries and those of deleted organizations, newest first.",
      read: 'platform:admin',
      where: async (access) => ({ AND: [{ organizationId: null }, await listedEntries(access)] }),
    },
  },
  file: { identity: [] },
});
