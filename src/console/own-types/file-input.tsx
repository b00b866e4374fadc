import { type JSX, useEffect, useRef, useState } from 'react';
import { problemOf, upload } from '../api/request.ts';
import { Button } from '../ui/button.tsx';
import { type Bound, Field } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { Problem } from '../ui/states.tsx';
import type { RecordField } from './model.ts';
import { UPLOADING } from './typed.ts';

interface Props extends Bound<Option | null> {
  readonly field: RecordField;
  readonly hint: string;
}

/** A file is uploaded as soon as it is chosen, and reaches its row when the form is saved. */
export function FileInput({ field, hint, value, onChange }: Props): JSX.Element {
  const [share, setShare] = useState(0);
  const [problem, setProblem] = useState<string>();
  const running = useRef<AbortController>(undefined);
  const settled = useRef(value);
  if (value?.id !== UPLOADING) settled.current = value;
  useEffect(() => () => running.current?.abort(), []);

  async function send(file: File): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setProblem(undefined);
    setShare(0);
    onChange({ id: UPLOADING, name: file.name });
    try {
      const { id } = await upload(file, { signal, onProgress: ({ sent, total }) => setShare(sent / (total || 1)) });
      onChange({ id, name: file.name });
    } catch (error) {
      if (signal.aborted) return;
      onChange(settled.current);
      setProblem(problemOf(error));
    }
  }
  function remove(): void {
    running.current?.abort();
    onChange(null);
  }
  return (
    <Field label={field.title} hint={hint}>
      {(own) => (
        <>
          {value && (
            <div className="chosen">
              <span>{value.name}</span>
              {value.id === UPLOADING && <progress aria-label="Uploading" value={share} />}
              <Button tone="quiet" aria-label={`Remove ${value.name}`} onPress={remove}>
                Remove
              </Button>
            </div>
          )}
          {/* The browser's own control would say "No file chosen" beside a stored one. */}
          <label className="button choose">
            {value ? 'Choose another file' : 'Choose a file'}
            <input
              {...own}
              className="unseen"
              type="file"
              aria-label={field.title}
              accept={field.accept?.join()}
              onChange={({ target }) => {
                if (target.files?.[0]) void send(target.files[0]);
                target.value = '';
              }}
            />
          </label>
          {problem && <Problem message={problem} />}
        </>
      )}
    </Field>
  );
}
