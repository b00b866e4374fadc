import { CircleAlert, Inbox, Info, TriangleAlert } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import type { Loading } from '../api/use-query.ts';
import { Button } from './button.tsx';

export function Empty({ children }: { children: ReactNode }): JSX.Element {
  return (
    <div className="empty">
      <Inbox aria-hidden />
      <p>{children}</p>
    </div>
  );
}

export function Notice({ warning = false, children }: { warning?: boolean; children: ReactNode }): JSX.Element {
  return (
    <div className={warning ? 'notice warning' : 'notice'}>
      {warning ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
      <div>{children}</div>
    </div>
  );
}

export function Problem({ message, retry }: { message: string; retry?: () => void }): JSX.Element {
  return (
    <div className="notice bad" role="alert">
      <CircleAlert aria-hidden />
      <div>{message}</div>
      {retry && <Button onPress={retry}>Try again</Button>}
    </div>
  );
}

export function Waiting(): JSX.Element {
  return (
    <div className="waiting" role="status" aria-label="Loading" aria-busy>
      <span />
      <span />
      <span />
    </div>
  );
}

/** Shows a query's error or its wait, and else what `children` makes of its answer. */
export function Loaded<Data>(props: { query: Loading<Data>; children: (data: Data) => ReactNode }): ReactNode {
  const { error, data, retry } = props.query;
  if (error !== undefined) return <Problem message={error} retry={retry} />;
  return data === undefined ? <Waiting /> : props.children(data);
}

/** For an answer with `omitsGuardedPeople`. */
export function GuardedNote({ shown }: { shown: boolean | undefined }): JSX.Element | null {
  return shown ? (
    <p className="hint">What follows from being named in a field that you may not read is left out.</p>
  ) : null;
}
