import type { Domain } from '../../system/domain.ts';
import { ownsSession, sessionSchema, signInCodeTable, signInSessionTable } from './session.ts';
import { signInSchema } from './sign-in.ts';

export const signIn: Domain = {
  tables: [signInCodeTable, signInSessionTable],
  rules: { visibility: { SignInSession: ownsSession } },
  schema: [sessionSchema, signInSchema],
};
