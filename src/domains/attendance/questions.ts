import { v7 } from 'uuid';
import type { Access } from '../../access/decisions/access.ts';
import { perSchema } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { formatId, parseKey } from '../../support/ids.ts';
import { checkDistinct, checkLength, MOST_OPTIONS, MOST_QUESTIONS } from './limits.ts';
import { optionsOf, questionsOf } from './loaders.ts';

export interface QuestionWithOptions extends Row<'Question'> {
  readonly options: readonly Row<'QuestionOption'>[];
}

export async function questionsWithOptions(access: Access, questionnaireId: string): Promise<QuestionWithOptions[]> {
  const questions = await questionsOf(access, questionnaireId);
  return Promise.all(
    questions.map(async (question) => ({ ...question, options: await optionsOf(access, question.id) })),
  );
}

/** The question or option that an input names, among those of its own questionnaire or question. */
export function pickById<Part extends { readonly id: string }>(
  parts: readonly Part[],
  type: 'Question' | 'QuestionOption',
  id: string,
  field: string,
): Part {
  const key = parseKey(id, type, field);
  const part = parts.find((candidate) => candidate.id === key);
  if (part) return part;
  throw badInput(field, say('notInQuestionnaire', type));
}

const KEEPS = 'With `id` it edits that one, and a field that is left out keeps its value. Without, it is a new one.';

const optionInput = perSchema((builder) =>
  builder.inputType('QuestionOptionInput', {
    description: KEEPS,
    fields: (t) => ({ id: t.id(), text: t.string(), correct: t.boolean({ guard: 'questionnaire:evaluate' }) }),
  }),
);

export const questionInput = perSchema((builder) =>
  builder.inputType('QuestionInput', {
    description: KEEPS,
    fields: (t) => ({
      id: t.id(),
      text: t.string(),
      kind: t.field({
        type: enumOf(builder, 'QuestionKind'),
        description: 'FREE_TEXT for a new question that does not say.',
      }),
      required: t.boolean({ description: 'True for a new question that does not say.' }),
      options: t.field({ type: [optionInput(builder)], description: 'The whole list, in order.' }),
    }),
  }),
);

type GivenQuestion = ReturnType<typeof questionInput>['$inferInput'];
type GivenOption = ReturnType<typeof optionInput>['$inferInput'];

function orElse<Value>(given: Value | null | undefined, kept: Value, field: string): Value {
  if (given === null) throw cannotBeNull(field);
  return given ?? kept;
}

function textOf(given: string | null | undefined, kept: string | undefined, field: string): string {
  const text = orElse(given, kept ?? '', field).trim();
  if (text) return text;
  throw badInput(field, say('textNeeded'));
}

// No check here may depend on which options are right: its error would tell an editor who may not read them.
function planOptions(question: QuestionWithOptions, given: GivenOption[], path: string): Row<'QuestionOption'>[] {
  if (question.kind !== 'FREE_TEXT') checkLength(given, 2, MOST_OPTIONS, path);
  else if (given.length > 0) {
    throw badInput(path, say('freeTextHasNoOptions'));
  }
  const options = given.map(({ id, text, correct }, position) => {
    const field = `${path}.${position}`;
    const stored = id == null ? undefined : pickById(question.options, 'QuestionOption', id, `${field}.id`);
    return {
      id: stored?.id ?? v7(),
      organizationId: question.organizationId,
      questionId: question.id,
      position,
      text: textOf(text, stored?.text, `${field}.text`),
      correct: orElse(correct, stored?.correct ?? false, `${field}.correct`),
    };
  });
  for (const column of ['id', 'text'] as const) {
    checkDistinct(
      options.map((option) => option[column]),
      path,
    );
  }
  return options;
}

/** Makes the given list the questionnaire's questions. Those that it names keep their ids. */
export async function replaceQuestions(
  change: Change,
  { id: questionnaireId, organizationId }: Row<'Questionnaire'>,
  given: GivenQuestion[] | null,
): Promise<void> {
  const path = 'input.questions';
  if (given === null) throw cannotBeNull(path);
  checkLength(given, 0, MOST_QUESTIONS, path);
  const current = await questionsWithOptions(change.access, questionnaireId);

  const questions = given.map(({ id, text, kind, required, options }, position): QuestionWithOptions => {
    const field = `${path}.${position}`;
    const stored = id == null ? undefined : pickById(current, 'Question', id, `${field}.id`);
    const question = {
      ...{ id: stored?.id ?? v7(), organizationId, questionnaireId, position },
      text: textOf(text, stored?.text, `${field}.text`),
      kind: orElse(kind, stored?.kind ?? 'FREE_TEXT', `${field}.kind`),
      required: orElse(required, stored?.required ?? true, `${field}.required`),
      options: stored?.options ?? [],
    };
    const kept = question.options.map((option) => ({ id: formatId('QuestionOption', option.id) }));
    return {
      ...question,
      options: planOptions(question, orElse(options, kept, `${field}.options`), `${field}.options`),
    };
  });
  checkDistinct(
    questions.map(({ id }) => id),
    path,
  );

  // Nothing else refers to questions or options, so they can be written anew in three statements.
  await change.deleteMany('Question', { questionnaireId });
  await change.createMany(
    'Question',
    questions.map(({ options: _, ...question }) => question),
  );
  await change.createMany(
    'QuestionOption',
    questions.flatMap(({ options }) => options),
  );
}
