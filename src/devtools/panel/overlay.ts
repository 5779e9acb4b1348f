import type { WebGLRenderer } from 'pixi.js';
import type { WidgetsBinding } from '../../framework/binding.js';
import type { FrameStats } from '../../scheduler/frame-stats.js';
import { Monitor } from '../record/monitor.js';
import { percentile } from '../record/report.js';
import type { Dock } from './dock.js';
import { GpuTimer } from './gpu-timer.js';
import { Refresher } from './refresher.js';
import { COLORS } from './styles.js';

const BAR_WIDTH = 3;
const KEPT_FRAMES = 104;
const PHASES = ['build', 'layout', 'paint', 'render', 'other'] as const;

/** The performance overlay. During a frame it only keeps the figures; it draws them later, and never asks for a frame. */
export class Overlay {
  readonly panel: HTMLElement;
  private readonly chart: HTMLCanvasElement;
  private readonly figures: HTMLElement;
  private readonly refresher = new Refresher(() => this.refresh());
  private frames: FrameStats[] = [];
  private gpu: GpuTimer | null = null;
  private gpuTimes: number[] = [];
  private unwatch: (() => void) | null = null;

  constructor(
    private readonly dock: Dock,
    private readonly binding: WidgetsBinding,
    private readonly renderer: WebGLRenderer,
    private readonly budgetMs: number,
    onInspect: () => void,
  ) {
    this.chart = dock.make('canvas', 'chart');
    this.figures = dock.make('div');
    const keys = PHASES.map((phase) => {
      const swatch = dock.make('i');
      swatch.style.background = COLORS[phase];
      return dock.make('span', '', swatch, phase);
    });
    const content = [this.chart, dock.make('div', 'legend', ...keys), this.figures];
    this.panel = dock.panel('Performance', [dock.button('Inspector', onInspect)], () => this.show(false), ...content);
  }

  show(isShown: boolean): void {
    if (isShown === !this.panel.hidden) return;
    this.panel.hidden = !isShown;
    this.unwatch?.();
    this.gpu?.dispose();
    this.refresher.cancel();
    if (!isShown) return;
    this.gpuTimes = [];
    const { scheduler, platform, scene } = this.binding;
    this.frames = scheduler.stats.totalMs > 0 ? [scheduler.stats] : [];
    // In a game the drawing is part of the game's own render.
    const gpu = (this.gpu = platform.isOverGame ? null : GpuTimer.create(this.renderer.gl));
    this.unwatch = this.binding.service(Monitor).watch({
      detail: 'frames',
      willPresent: () => scene.damage.rects.length > 0 && gpu?.begin(),
      didPresent: () => gpu?.end(),
      onFrame: ({ stats }) => {
        if (this.frames.push(stats) > KEPT_FRAMES) this.frames.shift();
        this.refresher.request();
      },
    });
    this.refresh();
  }

  private refresh(): void {
    const { dock, frames } = this;
    const typical = (read: (stats: FrameStats) => number): string =>
      percentile(frames.map(read), 0.5).toLocaleString('en');
    const totals = frames.map(({ totalMs }) => totalMs);
    const times = Object.entries({ median: 0.5, p95: 0.95, worst: 1 }).map(([label, share]) => {
      const ms = percentile(totals, share);
      const figure = dock.make('b', ms > this.budgetMs ? 'fault' : '', `${ms.toFixed(1)} ms`);
      return dock.make('div', '', figure, dock.make('span', 'muted', label));
    });
    const skipped = typical((stats) => stats.skippedEqual + stats.skippedIdentical);
    const repainted = typical((stats) => stats.layersRepainted);
    const table = dock.table([
      ['Widgets', `${typical((stats) => stats.built)} built, ${skipped} skipped`],
      ['Layers', `${typical((stats) => stats.layersReused)} reused, ${repainted} repainted`],
      ['Draw calls', typical((stats) => stats.drawCalls)],
      ['Textures', `${(this.textureBytes() / 2 ** 20).toFixed(1)} MB`],
      ['GPU time', this.describeGpuTime()],
    ]);
    table.title = `Counts are the medians of the last ${KEPT_FRAMES} frames.`;
    this.figures.replaceChildren(dock.make('div', 'figures', ...times), table);
    // A few very slow frames run off the top, so that the others stay readable.
    this.drawChart(this.budgetMs * Math.min(Math.max(1.3, percentile(totals, 0.95) / this.budgetMs), 4));
  }

  private textureBytes(): number {
    // Pixi leaves a null in the place of a texture that is gone.
    const sources = this.renderer.texture.managedTextures.filter(Boolean);
    return sources.reduce((sum, { pixelWidth, pixelHeight }) => sum + pixelWidth * pixelHeight * 4, 0);
  }

  private describeGpuTime(): string {
    if (this.gpu === null)
      return this.binding.platform.isOverGame ? 'part of the game’s' : 'not offered by this browser';
    this.gpuTimes = [...this.gpuTimes, ...this.gpu.take()].slice(-KEPT_FRAMES);
    return this.gpuTimes.length === 0 ? 'not measured yet' : `${percentile(this.gpuTimes, 0.5).toFixed(1)} ms`;
  }

  private drawChart(topMs: number): void {
    const { clientWidth: width, clientHeight: height } = this.chart;
    const context = this.dock.clearCanvas(this.chart, width, height);
    const yOf = (ms: number): number => Math.round(height * (1 - ms / topMs));
    this.frames.forEach((stats, i) => {
      const x = width - (this.frames.length - i) * BAR_WIDTH;
      let ms = 0;
      for (const phase of PHASES) {
        const bottom = yOf(ms);
        ms = phase === 'other' ? Math.max(ms, stats.totalMs, topMs / height) : ms + stats[`${phase}Ms`];
        context.fillStyle = COLORS[phase];
        context.fillRect(x, yOf(ms), BAR_WIDTH - 1, bottom - yOf(ms));
      }
    });
    const y = yOf(this.budgetMs);
    const label = `${this.budgetMs.toFixed(1)} ms budget`;
    context.font = '10px Roboto, system-ui, sans-serif';
    context.fillStyle = '#0b0e14';
    context.fillRect(0, y - 14, context.measureText(label).width + 8, 14);
    context.fillStyle = COLORS.fault;
    context.fillRect(0, y, width, 1);
    context.fillText(label, 4, y - 4);
  }
}
