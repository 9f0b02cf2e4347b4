/** Draws time against sentence length as SVG, in panels that share a logarithmic axis. */

export interface Series {
  label: string;
  colour: string;
  bold?: boolean;
  points: [tokens: number, ms: number][];
}

export interface Panel {
  title: string;
  series: Series[];
}

/** The background is the page's, so every colour must be a mid-tone that shows on white and black. */
const INK = "#737d89";
const LIMIT_MS = 10;
const MOST_TOKENS = 40;
const MARGIN = { left: 58, right: 100, top: 32, bottom: 44 };
const WIDTH = 250;
const HEIGHT = 270;
const LINE_HEIGHT = 14;

type Scale = (value: number) => number;
type Attributes = Record<string, string | number>;

const x: Scale = (tokens) => (WIDTH * tokens) / MOST_TOKENS;

export function plot(title: string, panels: Panel[]): string {
  const powers = panels
    .flatMap(({ series }) => series.flatMap(({ points }) => points))
    .map(([, ms]) => Math.log10(ms));
  const [least, most] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const y: Scale = (ms) => (HEIGHT * (most - Math.log10(ms))) / (most - least);
  const ticks = Array.from({ length: most - least + 1 }, (_, n) => 10 ** (least + n));
  const panelWidth = MARGIN.left + WIDTH + MARGIN.right;
  const drawn = panels.map(({ title: heading, series }, n) =>
    group({ transform: `translate(${MARGIN.left + n * panelWidth} ${MARGIN.top})` }, [
      text(0, -20, heading, { "font-weight": "bold", "font-size": 14 }),
      ...axes(ticks, y),
      ...series.map((one) => curve(one, y)),
      ...labels(series, y),
    ]),
  );
  const [width, height] = [panels.length * panelWidth, MARGIN.top + HEIGHT + MARGIN.bottom];
  const frame = { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width };
  const style = { "font-family": "Helvetica, Arial, sans-serif", "font-size": 12, fill: INK };
  const content = [element("title", {}, title), ...drawn].join("\n");
  return `${element("svg", { ...frame, ...style }, content)}\n`;
}

function axes(ticks: number[], y: Scale): string[] {
  const centred = { "text-anchor": "middle" };
  const rule = (ms: number, style: Attributes): string =>
    element("line", { x2: WIDTH, y1: y(ms), y2: y(ms), stroke: INK, ...style });
  return [
    ...ticks.map((ms) => rule(ms, { opacity: 0.25 })),
    ...ticks.map((ms) => text(-6, y(ms), ms.toLocaleString("en"), { "text-anchor": "end" })),
    ...[0, 10, 20, 30, MOST_TOKENS].map((at) => text(x(at), HEIGHT + 14, String(at), centred)),
    rule(LIMIT_MS, { "stroke-dasharray": "5 3", "stroke-width": 1.5 }),
    text(2, y(LIMIT_MS) - 9, `${LIMIT_MS} ms`),
    text(WIDTH / 2, HEIGHT + 32, "Tokens", centred),
    text(-HEIGHT / 2, -48, "Median CPU, ms", { ...centred, transform: "rotate(-90)" }),
  ];
}

function curve({ colour, bold, points }: Series, y: Scale): string {
  const path = points.map(([tokens, ms]) => `${rounded(x(tokens))},${rounded(y(ms))}`).join(" ");
  const stroke = { fill: "none", stroke: colour, "stroke-width": bold ? 3 : 1.5 };
  return group({ fill: colour }, [
    element("polyline", { points: path, ...stroke }),
    ...points.map(([tokens, ms]) =>
      element("circle", { cx: x(tokens), cy: y(ms), r: bold ? 3.5 : 2.5 }),
    ),
  ]);
}

/** Each name stands at the end of its curve, moved down if the one above is too close. */
function labels(series: Series[], y: Scale): string[] {
  const end = ({ points }: Series): [number, number] => points.at(-1)!;
  let above = -Infinity;
  return series
    .toSorted((a, b) => end(b)[1] - end(a)[1])
    .map((one) => {
      const [tokens, ms] = end(one);
      above = Math.max(y(ms) - 6, above + LINE_HEIGHT);
      return text(x(tokens) + 8, above, one.label, {
        fill: one.colour,
        "font-weight": one.bold ? "bold" : "normal",
      });
    });
}

function text(left: number, middle: number, content: string, style: Attributes = {}): string {
  return element("text", { x: left, y: middle + 4, ...style }, content);
}

function group(attributes: Attributes, children: string[]): string {
  return element("g", attributes, `\n${children.join("\n")}\n`);
}

function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : value}"`,
  );
  return `<${name}${written.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
