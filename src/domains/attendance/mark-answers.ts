import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { quote } from '../../support/suggest.ts';
import { checkDistinct, FULL_SCORE } from './limits.ts';
import { pickById, type QuestionWithOptions } from './questions.ts';

export interface GivenAnswer {
  readonly question: string;
  readonly options?: readonly string[] | null;
  readonly text?: string | null;
}

export type MarkedAnswer = Pick<Row<'Answer'>, 'position' | 'question' | 'chosen' | 'text' | 'correct'>;

interface Reply {
  readonly chosen: readonly Row<'QuestionOption'>[];
  readonly text: string | null;
}

const NO_REPLY: Reply = { chosen: [], text: null };

function readReply(question: QuestionWithOptions, given: GivenAnswer, path: string): Reply {
  const text = given.text?.trim() ? given.text : null;
  const ids = given.options ?? [];
  const { kind } = question;
  if (kind === 'FREE_TEXT' ? ids.length > 0 : text !== null) {
    const [wrong, right] = kind === 'FREE_TEXT' ? ['options', 'text'] : ['text', 'options'];
    throw badInput(`${path}.${wrong}`, say('wrongKindOfAnswer', kind, right));
  }
  const field = `${path}.options`;
  if (kind === 'SINGLE_CHOICE' && ids.length > 1) {
    throw badInput(field, say('onlyOneOption'));
  }
  checkDistinct(ids, field);
  const picked = ids.map((id) => pickById(question.options, 'QuestionOption', id, field));
  return { chosen: question.options.filter((option) => picked.includes(option)), text };
}

/** A single choice may be any right option. A multiple choice must be all of them and no other. */
function isRight({ kind, options }: QuestionWithOptions, { chosen }: Reply): boolean | null {
  const right = options.filter((option) => option.correct);
  if (kind === 'FREE_TEXT' || right.length === 0) return null;
  return chosen.length === (kind === 'SINGLE_CHOICE' ? 1 : right.length) && chosen.every((option) => option.correct);
}

/** Checks the answers, and gives one for every question. No error depends on which options are right. */
export function markAnswers(questions: readonly QuestionWithOptions[], given: readonly GivenAnswer[]): MarkedAnswer[] {
  checkDistinct(
    given.map((answer) => answer.question),
    'answers',
  );
  const replies = new Map(
    given.map((answer, index) => {
      const question = pickById(questions, 'Question', answer.question, `answers.${index}.question`);
      return [question, readReply(question, answer, `answers.${index}`)];
    }),
  );
  return questions.map((question, position) => {
    const reply = replies.get(question) ?? NO_REPLY;
    if (question.required && reply.text === null && reply.chosen.length === 0) {
      const which = `${quote(question.text)} (${formatId('Question', question.id)})`;
      throw badInput('answers', say('answerNeeded', which));
    }
    const chosen = reply.chosen.map((option) => option.text);
    return { position, question: question.text, chosen, text: reply.text, correct: isRight(question, reply) };
  });
}

/** Null if no question has a right answer. */
export function scoreOf(answers: readonly MarkedAnswer[]): number | null {
  const scored = answers.filter((answer) => answer.correct !== null);
  const right = scored.filter((answer) => answer.correct);
  return scored.length === 0 ? null : Math.floor((FULL_SCORE * right.length) / scored.length);
}
