import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useState } from 'preact/hooks';
import type { Permission } from '../../sdk/index.ts';
import type { Person } from '../components/pickers.tsx';

interface Props {
  readonly permissions: readonly Permission[];
  readonly rows: readonly { readonly user: Person; readonly permissions: readonly Permission[] }[];
  readonly onPick: (person: Person, permission: Permission) => void;
}

const MOVES: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

function clamp(index: number, length: number): number {
  return Math.max(0, Math.min(index, length - 1));
}

/** The whole table is one stop for Tab; the arrow keys move within it. */
export function MatrixTable({ permissions, rows, onPick }: Props): JSX.Element {
  const [[focusedRow, focusedColumn], setFocused] = useState([0, 0] as [number, number]);
  const [atRow, atColumn] = [clamp(focusedRow, rows.length), clamp(focusedColumn, permissions.length)];
  const resourceOf = (index: number): string | undefined => permissions[index]?.split(':')[0];
  const edge = (index: number): string => (resourceOf(index) === resourceOf(index - 1) ? '' : 'edge');

  function move(event: TargetedKeyboardEvent<HTMLButtonElement>): void {
    const [down, right] = MOVES[event.key] ?? [];
    if (down === undefined || right === undefined) return;
    event.preventDefault();
    const row = event.currentTarget.closest('tbody')?.rows[clamp(atRow + down, rows.length)];
    row?.querySelectorAll('button')[clamp(atColumn + right, permissions.length)]?.focus();
  }

  return (
    <div class="card scrolls">
      <table class="matrix">
        <thead>
          <tr>
            <th scope="col">Person</th>
            {permissions.map((permission, column) => (
              <th key={permission} scope="col" class={edge(column)}>
                <code>{permission}</code>
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map(({ user, permissions: held }, row) => (
            <tr key={user.id}>
              <th scope="row" title={user.id}>
                {user.name}
              </th>
              {permissions.map((permission, column) => {
                const allowed = held.includes(permission);
                return (
                  <td key={permission} class={edge(column)}>
                    <button
                      type="button"
                      class={allowed ? 'cell yes' : 'cell'}
                      aria-label={`${user.name}, ${permission}: ${allowed ? 'allowed' : 'denied'}`}
                      tabIndex={row === atRow && column === atColumn ? 0 : -1}
                      onFocus={() => setFocused([row, column])}
                      onKeyDown={move}
                      onClick={() => onPick(user, permission)}
                    >
                      {allowed ? '✓' : '·'}
                    </button>
                  </td>
                );
              })}
              <td />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
