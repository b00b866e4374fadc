import { anyKeys, fewestKeys, keysIn, type RowKeys } from '../../store/key-list.ts';
import type { Condition } from './condition.ts';

/** Keys of which every row that meets the condition has one. */
export function keysOfCondition(condition: Condition): RowKeys {
  switch (condition.kind) {
    case 'never':
      return [];
    case 'all':
      return fewestKeys(condition.conditions.map(keysOfCondition));
    case 'any':
      return anyKeys(condition.conditions.map(keysOfCondition));
    case 'because':
      return keysOfCondition(condition.condition);
    case 'column':
      return condition.test.op === 'in' ? keysIn(condition.column, [...condition.test.values]) : undefined;
    case 'relation': {
      const keys = condition.relation.sameOrganization ? keysOfCondition(condition.condition) : undefined;
      return keys?.every(([column]) => column === 'organizationId') ? keys : undefined;
    }
    default:
      return undefined;
  }
}
