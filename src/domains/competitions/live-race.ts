import type { InputFieldBuilder } from '@pothos/core';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { before, belongsTo, contains, equals, from, oneOf } from '../../graphql/lists/filters.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { createMutation, deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';

const details = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
  scheduledAt: t.field({ type: 'DateTime' }),
  roomUrl: t.string(),
  profile: t.id(),
  qualifier: t.id(),
  match: t.id(),
});

export function liveRaceSchema(builder: Builder): void {
  modelType(builder, 'LiveRace', {
    description: 'A race that people run together, in a room outside Doorlist.',
    filters: {
      name: contains('name'),
      organization: belongsTo('organization'),
      status: oneOf('status'),
      monitoring: equals('monitoring', 'Boolean'),
      scheduledFrom: from('scheduledAt'),
      scheduledBefore: before('scheduledAt'),
    },
    orders: ['name', 'scheduledAt'],
    fields: (t, related) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      scheduledAt: t.expose('scheduledAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      roomUrl: t.exposeString('roomUrl', { guard: 'inherited', nullable: true }),
      status: t.expose('status', {
        description: 'As last set through `updateLiveRace`.',
        type: enumOf(builder, 'LiveRaceStatus'),
        guard: 'inherited',
      }),
      monitoring: t.exposeBoolean('monitoring', {
        description: 'An outside worker is asked to follow the room. Doorlist does not know whether one does.',
        guard: 'inherited',
      }),
      organization: related.parent('organization', { guard: 'inherited' }),
      profile: related.parent('profile', { guard: 'inherited' }),
      qualifier: related.parent('qualifier', { guard: 'inherited' }),
      match: related.parent('match', { guard: 'inherited' }),
      crew: related.children('crew', { guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    liveRaces: related.children('liveRaces', { guard: 'inherited' }),
  }));

  builder.queryField('liveRaces', (t) => connectionField(t, 'LiveRace', { guard: 'authenticated' }));

  createMutation(builder, 'LiveRace', {
    description: 'Creates a live race that is SCHEDULED, with monitoring off.',
    guard: 'live_race:create',
    parent: 'organization',
    feature: 'COMPETITIONS',
    input: builder.inputType('CreateLiveRaceInput', {
      fields: (t) => ({ name: t.string({ required: true }), ...details(t) }),
    }),
  });

  updateMutation(builder, 'LiveRace', {
    description: 'Edits a live race, or records its status.',
    guard: 'live_race:update',
    feature: 'COMPETITIONS',
    input: builder.inputType('UpdateLiveRaceInput', {
      fields: (t) => ({
        name: t.string(),
        status: t.field({ type: enumOf(builder, 'LiveRaceStatus') }),
        ...details(t),
      }),
    }),
  });

  mutation(builder, 'setLiveRaceMonitoring', {
    description: 'Asks an outside worker to follow the race, or to stop.',
    guard: 'live_race:update',
    target: { type: 'LiveRace', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ monitoring: arg.boolean({ required: true }) }),
    returns: 'LiveRace',
    run: (change, { id }, { monitoring }) => change.update('LiveRace', { id }, { monitoring }),
  });

  deleteMutation(builder, 'LiveRace', {
    description: 'Deletes a live race with its crew assignments.',
    guard: 'live_race:delete',
    feature: 'COMPETITIONS',
  });
}
