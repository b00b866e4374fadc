import { Download } from 'lucide-react';
import { type JSX, useState } from 'react';
import { tooManyRequests } from '../api/request.ts';
import { sessionHeaders } from '../open-id.ts';
import { messageOf } from '../session.ts';
import { Button } from './button.tsx';
import { useToast } from './toasts.tsx';

const KEPT_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

interface Props {
  readonly list: string;
  readonly on: string;
  /** Further parameters of the address. */
  readonly given?: Readonly<Record<string, string>>;
  /** The file's, where that is not the list's. */
  readonly name?: string;
  readonly label?: string | undefined;
}

async function download({ list, on, given, name = list }: Props): Promise<void> {
  const response = await fetch(`downloads/${list}.csv?${new URLSearchParams({ on, ...given })}`, {
    headers: await sessionHeaders(),
  });
  if (response.ok) return saveFile(`${name}.csv`, await response.blob());
  if (response.status === 429) throw new Error(tooManyRequests(Number(response.headers.get('retry-after'))));
  const body = (await response.json().catch(() => null)) as { errors?: { message: string }[] } | null;
  throw new Error(body?.errors?.[0]?.message ?? `The download failed with HTTP ${response.status}.`);
}

/** The whole list, whatever the page is filtered by. */
export function DownloadButton(props: Props): JSX.Element {
  const toast = useToast();
  const [busy, setBusy] = useState(false);
  async function start(): Promise<void> {
    setBusy(true);
    await download(props).catch((error: unknown) => toast({ text: messageOf(error), failed: true }));
    setBusy(false);
  }
  return (
    <Button icon={Download} isPending={busy} onPress={() => void start()}>
      {props.label ?? 'Download CSV'}
    </Button>
  );
}
