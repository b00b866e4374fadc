// Your own code, which `doorlist serve` and `doorlist test` load. See docs/reference/code.md in the doorlist package.
import { defineConfig } from 'doorlist';

const DAY = 24 * 60 * 60 * 1000;

const Lent = `query ($equipment: ID!, $now: DateTime!) {
  loans(where: { equipment: { equals: $equipment }, due: { gt: $now } }) { totalCount }
}`;
const Lend = `mutation ($equipment: ID!, $due: DateTime!) {
  createLoan(equipment: $equipment, input: { due: $due }) { id }
}`;

export default defineConfig({
  resolvers: {
    Mutation: {
      async borrow(_, { equipment, days }, context) {
        if (days < 1 || days > 30) context.refuse('Borrow it for 1 to 30 days.');
        // Members do not see each other's loans, so this one question is trusted.
        const { loans } = await context.trusted.execute(Lent, { equipment, now: new Date() });
        if (loans.totalCount > 0) context.refuse('Somebody has it.');
        const { createLoan } = await context.execute(Lend, { equipment, due: new Date(Date.now() + days * DAY) });
        return createLoan.id;
      },
    },
  },
  hooks: {},
  plugins: [],
});
