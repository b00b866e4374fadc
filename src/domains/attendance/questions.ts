import type { Access } from '../../access/decisions/access.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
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
