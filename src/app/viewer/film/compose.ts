/** Lays the view, its caption, pins and legend on one canvas, as the page lays them out. */
import { legendLayout, SAND_NOTE } from '../legend-layout';
import { useMarks } from '../marks';
import { LABEL_HEIGHT, placePins } from '../pin-layout';
import type { Size } from '../projection';
import { type Pose, type Shown, type Stage, useStage } from '../stage';

interface Sheet extends Size {
  context: CanvasRenderingContext2D;
  /** The value of one of the theme's custom properties. */
  colour(token: string): string;
}

interface Lettering {
  size?: number;
  strong?: boolean;
  align?: CanvasTextAlign;
}

/** Returns where the text ends. */
function write(sheet: Sheet, text: string, x: number, y: number, lettering: Lettering = {}): number {
  const { size = 11, strong = false, align = 'left' } = lettering;
  const { context } = sheet;
  context.font = `${strong ? 600 : 400} ${size}px Inter, system-ui, sans-serif`;
  context.fillStyle = sheet.colour(strong ? '--text' : '--muted');
  context.textAlign = align;
  context.textBaseline = 'middle';
  context.fillText(text, x, y, align === 'left' ? Math.max(1, sheet.width - x - 8) : sheet.width);
  return x + context.measureText(text).width;
}

function drawLegend(sheet: Sheet, shown: Shown): void {
  const { context, width, height } = sheet;
  if (shown.sand) {
    write(sheet, SAND_NOTE, width / 2, height - 22, { align: 'center' });
    return;
  }
  const { colours, lines, labels, note } = legendLayout(shown);
  const length = Math.min(340, width - 64);
  const [left, top] = [(width - length) / 2, height - 44];
  write(sheet, shown.scale.unit.symbol, write(sheet, shown.title, left, top - 13, { strong: true }) + 6, top - 13);
  if (note) write(sheet, note, left + length, top - 13, { align: 'right' });
  const ramp = context.createLinearGradient(left, 0, left + length, 0);
  for (const [stop, colour] of colours.entries()) ramp.addColorStop(stop / (colours.length - 1), colour);
  context.fillStyle = ramp;
  context.fillRect(left, top, length, 10);
  context.fillStyle = '#0003';
  for (const place of lines) context.fillRect(left + place * (length - 1), top, 1, 10);
  for (const { place, text } of labels) write(sheet, text, left + place * length, top + 22, { align: 'center' });
}

function drawPins(sheet: Sheet, pose: Pose): void {
  const { context } = sheet;
  for (const { label, dot, left, top, width } of placePins(pose, useMarks.getState().marks, sheet)) {
    context.beginPath();
    context.arc(...dot, 3.75, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: '#1a1c2b', strokeStyle: '#fff', lineWidth: 1.5 }).fill();
    context.stroke();
    if (!label) continue;
    context.beginPath();
    context.roundRect(left, top, width, LABEL_HEIGHT, 5);
    Object.assign(context, {
      fillStyle: sheet.colour('--raised'),
      strokeStyle: sheet.colour('--border'),
      lineWidth: 1,
    });
    context.fill();
    context.stroke();
    write(sheet, label, left + width / 2, top + LABEL_HEIGHT / 2, { strong: true, align: 'center' });
  }
}

export interface Easel {
  canvas: HTMLCanvasElement;
  /** A phase of 0 is the full amplitude. */
  draw(phase: number): void;
  pixels(): ImageData;
  release(): void;
}

/** Borrows the stage, to draw pictures whose longer side is `pixels`. */
export function setUpEasel(stage: Stage, pixels: number): Easel {
  const { clientWidth: width, clientHeight: height } = stage.canvas;
  const ratio = pixels / Math.max(width, height);
  const canvas = document.createElement('canvas');
  // Video encoders want even sides.
  [canvas.width, canvas.height] = [width, height].map((side) => 2 * Math.round((side * ratio) / 2));
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on. Close some tabs and try again.');
  context.scale(canvas.width / width, canvas.height / height);
  const theme = getComputedStyle(document.documentElement);
  const sheet: Sheet = { context, width, height, colour: (token) => theme.getPropertyValue(token) };
  // Each analysis writes its caption as a component, so the words are read from the page.
  const heading = [...(stage.canvas.closest('section')?.querySelector('h2')?.childNodes ?? [])];
  const borrowed = stage.borrow(ratio);
  return {
    canvas,
    pixels: () => context.getImageData(0, 0, canvas.width, canvas.height),
    release: borrowed.release,
    draw(phase) {
      borrowed.draw(phase);
      const { pose } = useStage.getState();
      if (!pose) return;
      context.fillStyle = sheet.colour('--stage');
      context.fillRect(0, 0, width, height);
      context.drawImage(stage.canvas, 0, 0, width, height);
      drawPins(sheet, pose);
      let x = 18;
      for (const { textContent, nodeName } of heading) {
        x = write(sheet, textContent ?? '', x, 29, { size: 15, strong: nodeName === 'B' }) + (nodeName === 'B' ? 4 : 0);
      }
      write(sheet, pose.shown.amplitude.note ?? '', 18, 48);
      drawLegend(sheet, pose.shown);
    },
  };
}
