import { Plus, X } from 'lucide-react';
import type { JSX } from 'react';
import { nodeOf, request } from '../api/request.ts';
import { type Permitting, useMay } from '../api/viewer.ts';
import type { Change } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { useAction } from '../changes/use-action.ts';
import {
  type QuestionInput,
  type QuestionKind,
  QuestionOrderDocument,
  SetQuestionsDocument,
} from '../generated/operations.ts';
import type { Row } from '../own-types/model.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Checkbox, SelectField, TextField, useForm } from '../ui/fields.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { Section } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { dotted } from '../words/text.ts';

interface Choice {
  readonly id?: string;
  readonly text: string;
  readonly correct: boolean | null;
}

interface Question {
  readonly id?: string;
  readonly text: string;
  readonly kind: QuestionKind;
  readonly required: boolean;
  readonly options: readonly Choice[];
}

const KINDS: Readonly<Record<QuestionKind, string>> = {
  FREE_TEXT: 'A text',
  SINGLE_CHOICE: 'One choice',
  MULTIPLE_CHOICE: 'Several choices',
};

const BLANK: Choice = { text: '', correct: false };

/** The API takes the whole list. It is read just before, so that a question which somebody else has added stays. */
function editing(id: string, key: unknown, edit: (stored: QuestionInput[]) => QuestionInput[]): Change {
  return {
    key: JSON.stringify(key),
    async save() {
      const stored = nodeOf(await request(QuestionOrderDocument, { id }), 'Questionnaire')?.questions;
      if (!stored) throw new Error('This questionnaire is gone, or you may no longer see it.');
      return request(SetQuestionsDocument, { id, questions: edit(stored.map((one) => ({ id: one.id }))) });
    },
  };
}

function placeOf(stored: readonly QuestionInput[], { id }: Question): number {
  const place = stored.findIndex((one) => one.id === id);
  if (place < 0) throw new Error('Somebody else has deleted this question.');
  return place;
}

function QuestionDialog({ questionnaire, question }: { questionnaire: Row; question?: Question }): JSX.Element {
  const evaluates = useMay()('questionnaire:evaluate', questionnaire as Row & Permitting);
  const form = useForm<Question>(question ?? { text: '', kind: 'FREE_TEXT', required: true, options: [] });
  const { text, kind, options } = form.values;
  const inputOf = (values: Question): QuestionInput => ({
    text: values.text,
    kind: values.kind,
    required: values.required,
    options: (values.kind === 'FREE_TEXT' ? [] : values.options).map(({ id, text: words, correct }) => ({
      id,
      text: words,
      ...(evaluates && { correct }),
    })),
  });
  const input = question ? form.changes(inputOf) : inputOf(form.values);
  const complete = text.trim() && (kind === 'FREE_TEXT' || options.every((one) => one.text.trim()));
  const change = editing(questionnaire.id, input, (stored) =>
    question ? stored.with(placeOf(stored, question), { id: question.id, ...input }) : [...stored, input],
  );
  const setOption = (at: number, changes: Partial<Choice>): void =>
    form.set({ options: options.map((one, index) => (index === at ? { ...one, ...changes } : one)) });
  return (
    <ChangeDialog
      title={question ? 'Edit the question' : 'New question'}
      lead={question && 'Submissions keep the wording that they answered.'}
      change={complete && Object.keys(input).length > 0 ? change : null}
      done="The question is saved."
    >
      <TextField label="Question" {...form.bind('text')} />
      <SelectField<QuestionKind>
        label="Answered with"
        choices={KINDS}
        value={kind}
        onChange={(next) => form.set({ kind: next, options: options.length > 0 ? options : [BLANK, BLANK] })}
      />
      {kind !== 'FREE_TEXT' && (
        <>
          {options.map((option, at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a new choice has no id, and its inputs hold no state
            <div key={at} className="inline">
              <TextField
                label={`Choice ${at + 1}`}
                value={option.text}
                onChange={(words) => setOption(at, { text: words })}
              />
              {evaluates && (
                <Checkbox label="Right" value={!!option.correct} onChange={(correct) => setOption(at, { correct })} />
              )}
              <Button
                tone="quiet"
                icon={X}
                aria-label={`Remove choice ${at + 1}`}
                isDisabled={options.length <= 2}
                onPress={() => form.set({ options: options.filter((_, index) => index !== at) })}
              />
            </div>
          ))}
          <div className="actions">
            <Button icon={Plus} onPress={() => form.set({ options: [...options, BLANK] })}>
              Add a choice
            </Button>
          </div>
        </>
      )}
      <Checkbox label="It must be answered" {...form.bind('required')} />
    </ChangeDialog>
  );
}

export function Questions({ questionnaire }: { questionnaire: Row }): JSX.Element {
  const { open } = useDialogs();
  const { run } = useAction();
  const editable = useMay()('questionnaire:update', questionnaire as Row & Permitting);
  const questions = questionnaire.questions as Question[];
  const move = (question: Question, by: number) => (): void => {
    const change = editing(questionnaire.id, by, (stored) => {
      const place = placeOf(stored, question);
      return stored.toSpliced(place, 1).toSpliced(Math.max(place + by, 0), 0, { id: question.id });
    });
    run(change, 'The question is moved.');
  };
  const deleting = (question: Question): JSX.Element => (
    <ChangeDialog
      title="Delete the question"
      lead={`“${question.text}” is no longer asked. Submissions keep their answers to it.`}
      change={editing(questionnaire.id, question.id, (stored) => stored.filter(({ id }) => id !== question.id))}
      saveLabel="Delete"
      danger
      done="The question is deleted."
    />
  );
  const adding = (
    <Button icon={Plus} onPress={() => open(<QuestionDialog questionnaire={questionnaire} />)}>
      New question
    </Button>
  );
  return (
    <Section title="Questions" actions={editable && adding}>
      <div className="card">
        {questions.length === 0 && <Empty>It has no questions yet.</Empty>}
        <ol className="rows">
          {questions.map((question, at) => (
            <li key={question.id}>
              <Named
                name={question.text}
                detail={dotted(
                  KINDS[question.kind],
                  !question.required && 'Optional',
                  question.options.map(({ text, correct }) => (correct ? `${text} (right)` : text)).join(', '),
                )}
              />
              {editable && (
                <Menu
                  label={`Change ${question.text}`}
                  items={[
                    {
                      label: 'Edit',
                      run: () => open(<QuestionDialog questionnaire={questionnaire} question={question} />),
                    },
                    at > 0 && { label: 'Move up', run: move(question, -1) },
                    at < questions.length - 1 && { label: 'Move down', run: move(question, 1) },
                    { label: 'Delete', danger: true, run: () => open(deleting(question)) },
                  ]}
                />
              )}
            </li>
          ))}
        </ol>
      </div>
    </Section>
  );
}

interface Answer {
  readonly id: string;
  readonly question: string;
  readonly chosen: readonly string[];
  readonly text: string | null;
  readonly correct: boolean | null;
}

export function Answers({ submission }: { submission: Row }): JSX.Element {
  return (
    <Section title="Answers">
      <ol className="card rows">
        {(submission.answers as Answer[]).map(({ id, question, chosen, text, correct }) => (
          <li key={id}>
            <div>
              <p className="muted">{question}</p>
              <p className="prose">{text || chosen.join(', ') || 'No answer'}</p>
            </div>
            {correct !== null && <Badge tone={correct ? 'good' : 'bad'}>{correct ? 'Right' : 'Wrong'}</Badge>}
          </li>
        ))}
      </ol>
    </Section>
  );
}
