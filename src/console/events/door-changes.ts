import { useEffect, useRef, useState } from 'react';
import { createClient } from '../../sdk/index.ts';
import { currentToken } from '../open-id.ts';
import { API_URL, currentSession } from '../session.ts';

/** Whatever happens to a place changes one of these counts. */
const TURNOUT = `subscription DoorChanges($event: ID!) {
  live {
    expected: eventGuests(event: $event) { totalCount }
    arrived: eventGuests(event: $event, filter: { checkedIn: true }) { totalCount }
    unpaid: eventGuests(event: $event, filter: { unpaid: true }) { totalCount }
  }
}`;

const RETRY_MS = 5000;

/** Calls `onChange` when the guests may have changed. Without a stream it does so every few seconds, and returns false. */
export function useDoorChanges(event: string, onChange: () => void): boolean {
  const [isLive, setLive] = useState(false);
  const latest = useRef(onChange);
  latest.current = onChange;
  useEffect(() => {
    const stop = new AbortController();
    async function follow(): Promise<void> {
      const client = createClient({
        url: API_URL,
        token: await currentToken(),
        viewAs: currentSession().viewAs,
        retries: 0,
      });
      for await (const _answer of client.subscribe(TURNOUT, { event }, { signal: stop.signal, reconnects: 0 })) {
        setLive(true);
        latest.current();
      }
    }
    async function keepFollowing(): Promise<void> {
      while (!stop.signal.aborted) {
        // Whatever broke the stream breaks the list's own request too, which then says what is wrong.
        await follow().catch(() => {});
        setLive(false);
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
        if (!stop.signal.aborted) latest.current();
      }
    }
    void keepFollowing();
    return () => stop.abort();
  }, [event]);
  return isLive;
}
