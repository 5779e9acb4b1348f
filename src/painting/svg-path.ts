import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { Offset } from './offset.js';
import { Path } from './path.js';
import { Radius } from './radius.js';

class Scanner {
  private readonly gap = /[\s,]*/y;
  private readonly numeral = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
  private readonly bit = /[01]/y;
  private readonly letter = /[mlhvcsqtaz]/iy;
  private index = 0;

  constructor(private readonly text: string) {}

  get isDone(): boolean {
    this.take(this.gap);
    return this.index >= this.text.length;
  }

  command(): string | undefined {
    return this.take(this.letter);
  }

  number(): number {
    return Number((!this.isDone && this.take(this.numeral)) || this.fail('a number'));
  }

  /** The flags of an arc are one digit each, and need nothing between them. */
  flag(): boolean {
    return ((!this.isDone && this.take(this.bit)) || this.fail('0 or 1')) === '1';
  }

  fail(expected: string): never {
    const found = this.text.slice(this.index, this.index + 12);
    throw new FrameworkError({
      summary: `SVG path data should have ${expected} at position ${this.index}, but ${found ? `has ${describeValue(found)}` : 'ends'}.`,
      hint: "Pass the `d` attribute of a <path>, such as 'M4 4h16v16H4z'.",
    });
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text)?.[0];
    this.index += match?.length ?? 0;
    return match;
  }
}

/** The path that SVG path data, the `d` attribute of a `<path>`, describes. Throws where the data is malformed. */
export function parseSvgPath(data: string): Path {
  const scanner = new Scanner(data);
  const path = new Path();
  let repeated = '';
  let previous = '';
  let control: [number, number] = [0, 0];
  while (!scanner.isDone) {
    const command = scanner.command() ?? (repeated || scanner.fail('a command'));
    const kind = command.toUpperCase();
    const [x, y] = path.currentPoint;
    const [baseX, baseY] = command === kind ? [0, 0] : [x, y];
    const point = (): [number, number] => [baseX + scanner.number(), baseY + scanner.number()];
    const mirrored = (after: string): [number, number] =>
      previous && after.includes(previous) ? [2 * x - control[0], 2 * y - control[1]] : [x, y];
    if (kind === 'M') path.moveTo(...point());
    else if (kind === 'L') path.lineTo(...point());
    else if (kind === 'H') path.lineTo(baseX + scanner.number(), y);
    else if (kind === 'V') path.lineTo(x, baseY + scanner.number());
    else if (kind === 'C' || kind === 'S') {
      const first = kind === 'C' ? point() : mirrored('CS');
      control = point();
      path.cubicTo(...first, ...control, ...point());
    } else if (kind === 'Q' || kind === 'T') {
      control = kind === 'Q' ? point() : mirrored('QT');
      path.quadraticBezierTo(...control, ...point());
    } else if (kind === 'A') {
      const radius = Radius.elliptical(scanner.number(), scanner.number());
      const shape = { radius, rotation: scanner.number(), largeArc: scanner.flag(), clockwise: scanner.flag() };
      path.arcToPoint(new Offset(...point()), shape);
    } else path.close();
    previous = kind;
    // Further points after a move are lines.
    repeated = kind === 'Z' ? '' : command === 'M' ? 'L' : command === 'm' ? 'l' : command;
  }
  return path;
}
