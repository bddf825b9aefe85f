/** Draws results as SVG: a panel for each operation, with a logarithmic time axis. */
import { figure } from './statistics.js';
import { type Operation, operations, type Result } from './workload.js';

/** From Okabe and Ito's palette, which stays distinct under colour blindness. Peers are grey. */
const colours: Record<string, string> = { opt: '#0072b2', x64: '#009e73', ref: '#d55e00' };
const colourOf = (impl: string): string => colours[impl] ?? '#6b7280';

const [panelWidth, panelGap, rowHeight, groupGap, headHeight] = [230, 22, 18, 12, 34];
/** Room at a panel's right for the figure beside the slowest mark. */
const figureWidth = 42;

const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function tag(name: string, attributes: Record<string, string | number>, content: string = ''): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => `${key}="${typeof value === 'number' ? +value.toFixed(1) : escape(value)}"`,
  );
  return `<${name} ${list.join(' ')}>${content}</${name}>`;
}

const text = (x: number, y: number, words: string, more: Record<string, string | number> = {}): string =>
  tag('text', { x, y, ...more }, escape(words));

/** One operation's panel, whose left edge is at `left`. `rowOf` gives a result's height. */
function panel(
  op: Operation,
  results: readonly Result[],
  left: number,
  bottom: number,
  rowOf: (result: Result) => number,
): string[] {
  const low = Math.log10(Math.min(...results.map(({ q1Ms }) => q1Ms)) / 1.6);
  const high = Math.log10(Math.max(...results.map(({ q3Ms }) => q3Ms)) * 1.1);
  const x = (ms: number): number =>
    left + ((Math.log10(ms) - low) / (high - low)) * (panelWidth - figureWidth);
  const multiples = high - low > 2.4 ? [1] : high - low > 1.2 ? [1, 3] : [1, 2, 5];
  const ticks = Array.from({ length: Math.ceil(high - low) + 2 }, (_, i) => 10 ** (Math.floor(low) + i))
    .flatMap((decade) => multiples.map((multiple) => +(multiple * decade).toPrecision(1)))
    .filter((ms) => x(ms) >= left && x(ms) <= left + panelWidth - 12);
  return [
    text(left, 20, `${op}, ms`, { 'font-weight': 600, 'font-size': 13 }),
    tag('rect', { x: left - 10, y: headHeight, width: 10, height: bottom - headHeight, fill: '#fff' }),
    tag('path', { d: `M${left} ${headHeight - 4}V${bottom}h${panelWidth}`, fill: 'none', stroke: '#8a94a0' }),
    ...ticks.flatMap((ms) => [
      tag('line', { x1: x(ms), x2: x(ms), y1: headHeight - 4, y2: bottom, stroke: '#d8dde3' }),
      text(x(ms), bottom + 14, ms.toLocaleString('en-US'), { 'text-anchor': 'middle', fill: '#57606a' }),
    ]),
    ...results.flatMap((result) => {
      const [y, colour] = [rowOf(result), colourOf(result.impl)];
      const [x1, x2] = [x(result.q1Ms), x(result.q3Ms)];
      return [
        tag('line', { x1, x2, y1: y, y2: y, stroke: colour, 'stroke-width': 7, opacity: 0.35 }),
        tag('circle', { cx: x(result.medianMs), cy: y, r: 4, fill: colour }),
        text(x2 + 8, y + 4, figure(result.medianMs)),
      ];
    }),
  ];
}

/** A standalone SVG document of at least one result. It has its own background, so it reads on any page. */
export function plot(results: readonly Result[], caption: string): string {
  const groups = [...new Set(results.map(({ level }) => level))].map((level) => ({
    level,
    impls: [...new Set(results.filter((result) => result.level === level).map(({ impl }) => impl))],
  }));
  const labelWidth = 104 + 6.5 * Math.max(...results.map(({ impl }) => impl.length));
  const width = labelWidth + operations.length * (panelWidth + panelGap);
  const rows = new Map<string, number>();
  const labels: string[] = [];
  let top = headHeight;
  for (const [index, { level, impls }] of groups.entries()) {
    const height = impls.length * rowHeight + groupGap;
    if (index % 2 === 0)
      labels.push(tag('rect', { x: 6, y: top, width: width - 12, height, fill: '#f4f6f8' }));
    labels.push(text(14, top + height / 2 + 4, level, { 'font-weight': 600, 'font-size': 12 }));
    for (const [i, impl] of impls.entries()) {
      const y = top + groupGap / 2 + (i + 0.5) * rowHeight;
      rows.set(`${level} ${impl}`, y);
      labels.push(text(labelWidth - 18, y + 4, impl, { 'text-anchor': 'end', fill: colourOf(impl) }));
    }
    top += height;
  }
  const rowOf = ({ level, impl }: Result): number => rows.get(`${level} ${impl}`) ?? 0;
  const panels = operations.flatMap((op, i) => {
    const own = results.filter((result) => result.op === op);
    return own.length > 0 ? panel(op, own, labelWidth + i * (panelWidth + panelGap), top, rowOf) : [];
  });
  const height = top + 46;
  const body = [
    '<title>Median time of keygen, sign and verify</title>',
    tag('rect', { width, height, rx: 6, fill: '#fff' }),
    ...labels,
    ...panels,
    text(14, height - 10, `Dots: medians. Bands: quartiles. Logarithmic axes. ${caption}`, {
      fill: '#57606a',
    }),
  ];
  const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width, height };
  const style = { role: 'img', 'font-family': 'system-ui, sans-serif', 'font-size': 11, fill: '#1f2328' };
  return `${tag('svg', { ...frame, ...style }, `\n${body.join('\n')}\n`)}\n`;
}
