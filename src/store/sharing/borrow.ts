import type { Socket } from 'node:net';
import type { SqlDriverAdapter, SqlQueryable } from '@prisma/driver-adapter-utils';
import { createClient } from '../client.ts';
import { NoticeEmitter } from '../notices.ts';
import type { Store, StoreOptions } from '../store.ts';
import { type Answer, type Call, sendMessage } from './wire.ts';

const ADAPTER = { provider: 'postgres', adapterName: 'doorlist-borrowed' } as const;
const SERVER_GONE = { name: 'Error', message: 'The server stopped before the command had finished.', cause: undefined };

/**
 * The embedded database of a running server, reached through its socket. What is published through it reaches the
 * server's streams, but its own `notices` stay silent.
 */
export function borrow(socket: Socket, answers: AsyncIterable<unknown>, { onStatement }: StoreOptions): Store {
  const waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
  let lastId = 0;
  let gone = false;

  async function receive(): Promise<void> {
    for await (const answer of answers as AsyncIterable<Answer>) waiting.get(answer.id)?.(answer);
    gone = true;
    for (const settle of waiting.values()) settle({ error: SERVER_GONE });
  }

  function send<Value>(call: Call, id = ++lastId): Promise<Value> {
    return new Promise((resolve, reject) => {
      const settle = ({ value, error }: Omit<Answer, 'id'>): void => {
        waiting.delete(id);
        if (error) reject(Object.assign(new Error(), error));
        else resolve(value as Value);
      };
      if (gone) return settle({ error: SERVER_GONE });
      waiting.set(id, settle);
      sendMessage(socket, { id, ...call });
    });
  }

  const queryable = (transaction?: number): SqlQueryable => ({
    ...ADAPTER,
    queryRaw: (query) => send({ method: 'queryRaw', query, transaction }),
    executeRaw: (query) => send({ method: 'executeRaw', query, transaction }),
  });
  const connect = async (): Promise<SqlDriverAdapter> => ({
    ...queryable(),
    getConnectionInfo: () => ({ supportsRelationJoins: true }),
    executeScript: () => Promise.reject(new Error('Only the server migrates its database.')),
    dispose: async () => {},
    async startTransaction() {
      const transaction = ++lastId;
      await send({ method: 'begin' }, transaction);
      return {
        ...queryable(transaction),
        options: { usePhantomQuery: false },
        commit: () => send({ method: 'commit', transaction }),
        rollback: () => send({ method: 'rollback', transaction }),
      };
    },
  });

  const receiving = receive();
  const db = createClient({ ...ADAPTER, connect }, onStatement);
  return {
    kind: 'embedded',
    db,
    notices: new NoticeEmitter(),
    async close() {
      await db.$disconnect();
      socket.destroy();
      await receiving;
    },
  };
}
