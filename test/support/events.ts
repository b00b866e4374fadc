/** Reads the results in a response of server-sent events. `next` gives undefined once the stream has ended. */
export function eventsOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let buffered = '';
  return {
    async next() {
      for (;;) {
        const [found, data] = /^event: next\ndata: (.*)\n\n/m.exec(buffered) ?? [];
        if (found) {
          buffered = buffered.replace(found, '');
          return JSON.parse(data);
        }
        const { done, value } = await reader.read();
        if (done) return undefined;
        buffered += value;
      }
    },
    close: () => reader.cancel(),
  };
}

export const ACCEPT_EVENTS = { accept: 'text/event-stream' };
