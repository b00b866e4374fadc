import { Module, SeatType } from '../../../src/generated/prisma/enums.ts';

export default {
  departments: (random, { events }) =>
    random.under(random.some(events, 0.6), 'department', 2, ({ id }) => ({
      event: id,
      description: random.maybe(random.text()),
      modules: random.some(Module),
    })),
  seats: (random, { departments, users }) =>
    random.pairs(departments, users, 0.12, (department, user) => ({
      department: department.id,
      user: user.id,
      type: random.pick(SeatType),
    })),
  records: (random, { departments }) =>
    random.under(departments, 'record', 2, ({ id, event }) => ({
      event,
      module: random.pick(Module),
      description: random.maybe(random.text()),
      department: random.maybe(id, 0.8),
    })),
};
