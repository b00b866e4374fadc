import type { Socket } from 'node:net';
import type { SqlDriverAdapterFactory, Transaction } from '@prisma/driver-adapter-utils';
import { type Call, messagesOf, sendMessage } from './wire.ts';

/** A transaction has the only connection, so a command that is suspended in one would stop the server for good. */
const LONGEST_SILENCE_MS = 60_000;

/** Runs another process's statements until it hangs up, and then rolls back what it left open. */
export async function lend(driver: SqlDriverAdapterFactory, socket: Socket): Promise<void> {
  const adapter = await driver.connect();
  const open = new Map<number, Transaction>();
  let gone = false;

  function transactionOf(id: number): Transaction {
    const transaction = open.get(id);
    if (!transaction) throw new Error('The transaction has ended.');
    return transaction;
  }

  async function run(id: number, call: Call): Promise<unknown> {
    switch (call.method) {
      case 'begin': {
        const transaction = await adapter.startTransaction();
        return gone ? transaction.rollback() : void open.set(id, transaction);
      }
      case 'commit':
      case 'rollback': {
        const transaction = transactionOf(call.transaction);
        open.delete(call.transaction);
        return transaction[call.method]();
      }
      default:
        return (call.transaction === undefined ? adapter : transactionOf(call.transaction))[call.method](call.query);
    }
  }

  async function answer({ id, ...call }: Call & { id: number }): Promise<void> {
    socket.setTimeout(0);
    try {
      sendMessage(socket, { id, value: await run(id, call) });
    } catch (error) {
      const { name, message, cause } = error as Error;
      sendMessage(socket, { id, error: { name, message, cause } });
    }
    if (open.size > 0) socket.setTimeout(LONGEST_SILENCE_MS);
  }

  socket.on('timeout', () => socket.destroy());
  for await (const call of messagesOf(socket)) answer(call as Call & { id: number }).catch(() => socket.destroy());
  gone = true;
  await Promise.allSettled([...open.values()].map((transaction) => transaction.rollback()));
}
