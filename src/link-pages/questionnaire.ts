import type { Act, Question, Questionnaire } from './attendance.ts';
import { aside, element, field, form, notice, section, text } from './view.ts';

const SUBMIT =
  'mutation ($id: ID!, $answers: [AnswerInput!]!) { submitQuestionnaire(questionnaire: $id, answers: $answers) { id } }';

function control({ id, text: asked, kind, required, options }: Question): { node: HTMLElement; answer(): object } {
  const label = required ? asked : text('optional', asked);
  if (kind === 'FREE_TEXT') {
    const input = element('textarea', { required, rows: 3, name: id });
    const answer = (): object => {
      if (required && input.value.trim() === '') throw new Error(text('answerNeeded', asked));
      return { question: id, text: input.value };
    };
    return { node: field(label, input), answer };
  }
  const type = kind === 'SINGLE_CHOICE' ? 'radio' : 'checkbox';
  const inputs = options.map((option) => element('input', { type, name: id, value: option.id }));
  const choices = options.map((option, index) => element('label', { className: 'choice' }, inputs[index], option.text));
  const answer = (): object => {
    const chosen = inputs.filter(({ checked }) => checked).map(({ value }) => value);
    if (required && chosen.length === 0) throw new Error(text('answerNeeded', asked));
    return { question: id, options: chosen };
  };
  return { node: element('fieldset', {}, element('legend', {}, label), ...choices), answer };
}

/** Null once it is approved. */
export function questionnaireSection(questionnaire: Questionnaire, act: Act): HTMLElement | null {
  const { id, name, description, questions, maxAttempts, viewerSubmission: latest } = questionnaire;
  if (latest?.status === 'APPROVED') return null;
  if (latest?.status === 'PENDING') return section(name, notice(text('answersWait')));
  if (latest && latest.attempt >= (maxAttempts ?? Infinity))
    return section(name, notice(text('answersRejected'), 'bad'));
  const controls = questions.map(control);
  const run = async (): Promise<void> => act(SUBMIT, { id, answers: controls.map(({ answer }) => answer()) });
  return section(
    name,
    latest ? notice(text('answersRejectedOnce'), 'bad') : aside(text('answerFirst')),
    description && element('p', { className: 'letter' }, description),
    form({ label: text('sendAnswers'), run }, ...controls.map(({ node }) => node)),
  );
}
