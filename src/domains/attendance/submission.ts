import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField, rowsField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, oneOf, person, personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { answersOf } from './loaders.ts';
import { EVALUATOR } from './rules.ts';

export function submissionSchema(builder: Builder): void {
  modelType(builder, 'Submission', {
    description: "One attempt at a questionnaire. A person's latest attempt is the one that counts.",
    filters: {
      status: oneOf('status'),
      questionnaire: belongsTo('questionnaire'),
      user: person('user'),
      name: personNamed('user'),
    },
    orders: ['createdAt', 'status'],
    fields: (t, related) => ({
      status: t.expose('status', { type: enumOf(builder, 'SubmissionStatus'), guard: 'inherited' }),
      attempt: t.exposeInt('attempt', { description: 'Counted from 1.', guard: 'inherited' }),
      answers: rowsField(t, 'Answer', {
        guard: 'inherited',
        find: ({ id }, _args, { access }) => answersOf(access, id),
      }),
      score: t.exposeInt('score', { description: "The evaluator's, in percent.", guard: 'inherited', nullable: true }),
      // An author who saw this could work out the right answers from it.
      automaticScore: t.exposeInt('automaticScore', {
        description: 'The share of right answers in percent, rounded down. Null if no question has a right answer.',
        guard: 'questionnaire:evaluate',
        nullable: true,
      }),
      notes: t.exposeString('notes', { guard: 'questionnaire:evaluate', nullable: true }),
      evaluator: related.profile('evaluatorId', { guard: EVALUATOR.guard }),
      evaluatedAt: t.expose('evaluatedAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
      user: related.profile('userId', { description: 'Its author.', guard: 'inherited' }),
      questionnaire: related.parent('questionnaire', { guard: 'inherited' }),
    }),
  });

  modelType(builder, 'Answer', {
    description: 'A question as it was worded at the time, and what was answered.',
    fields: (t) => ({
      question: t.exposeString('question', { guard: 'inherited' }),
      chosen: t.exposeStringList('chosen', { description: 'The texts of the chosen options.', guard: 'inherited' }),
      text: t.exposeString('text', { guard: 'inherited', nullable: true }),
      correct: t.exposeBoolean('correct', {
        description: 'Null if the question had no right answer.',
        guard: 'questionnaire:evaluate',
        nullable: true,
      }),
    }),
  });

  builder.objectField(viewerType(builder), 'submissions', (t) =>
    connectionField(t, 'Submission', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );

  builder.queryField('submissions', (t) =>
    connectionField(t, 'Submission', {
      description: 'The submissions that the caller sees, whether or not they see their questionnaires.',
      guard: 'authenticated',
    }),
  );
}
