import { CONTENDERS, type Contender } from './support/servers.ts';
import { figure, type Spread } from './support/spread.ts';

export interface Panel {
  readonly title: string;
  readonly bars: readonly { readonly contender: Contender; readonly perSecond: Spread }[];
}

const WIDTH = 760;
const MARGIN = 20;
const LABELS = 270;
const LONGEST_BAR = 410;
const ROW = 26;
const COLOURS: Partial<Record<Contender, string>> = {
  doorlist: '#1f6feb',
  sessions: '#79b0ff',
  postgraphile: '#d97706',
};
const UNGUARDED = '#b6bec8';

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x.toFixed(0)}" y="${y}" ${attributes}>${content}</text>`;
}

/** A bar for each server, with a line from its slowest round to its fastest. Each panel has its own scale. */
export function chartOf(panels: readonly Panel[]): string {
  const parts: string[] = [];
  let y = MARGIN;
  for (const { title, bars } of panels) {
    parts.push(text(MARGIN, y + 14, `${title}: requests a second`, 'font-weight="bold" font-size="15"'));
    y += ROW + 2;
    const scale = LONGEST_BAR / Math.max(...bars.map((bar) => bar.perSecond.most));
    for (const { contender, perSecond } of bars) {
      const [median, least, most] = [perSecond.median, perSecond.least, perSecond.most].map((value) =>
        Math.round(value * scale),
      );
      parts.push(
        text(LABELS - 10, y + 14, CONTENDERS[contender], 'text-anchor="end"'),
        `<rect x="${LABELS}" y="${y}" width="${median}" height="19" fill="${COLOURS[contender] ?? UNGUARDED}"/>`,
        `<path d="M${LABELS + (least as number)} ${y + 9.5}H${LABELS + (most as number)}" stroke="#1f2328" stroke-width="1.5"/>`,
        text(LABELS + (most as number) + 8, y + 14, figure(perSecond.median)),
      );
      y += ROW;
    }
    y += 14;
  }
  parts.push(
    text(
      MARGIN,
      y + 6,
      'Bars are medians; lines run from the slowest round to the fastest. Grey servers check no rights.',
      'fill="#59636e"',
    ),
  );
  const height = y + MARGIN + 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>Requests a second, for Doorlist and the servers beside it</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
