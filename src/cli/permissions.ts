import { diagnosisCommand } from './diagnosis.ts';

export const permissionsCommand = diagnosisCommand('permissions', async (diagnosis) => {
  const [levels, permissions] = await Promise.all([diagnosis.levels(), diagnosis.permissions()]);
  return {
    json: { levels, permissions },
    tables: [
      [['MODULE', 'LEVEL', 'REASON'], ...levels.map(({ module, level, reason }) => [module, level, reason])],
      [
        ['PERMISSION', 'HELD', 'REASON'],
        ...permissions.map(({ permission, allowed, reason }) => [permission, allowed ? 'yes' : 'no', reason]),
      ],
    ],
  };
})
  .summary("print a user's levels and permissions at an event")
  .description("Prints a user's level in each module of an event, and each permission on it, with the reasons.");
