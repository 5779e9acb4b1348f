interface TimerExtension {
  TIME_ELAPSED_EXT: number;
  GPU_DISJOINT_EXT: number;
}

const MAX_WAITING = 32;

/** Times draws on the GPU. The answers come some frames later. */
export class GpuTimer {
  /** `null` where the browser does not offer it. */
  static create(gl: WebGL2RenderingContext): GpuTimer | null {
    const extension = gl.getExtension('EXT_disjoint_timer_query_webgl2') as TimerExtension | null;
    return extension && new GpuTimer(gl, extension);
  }

  private readonly waiting: WebGLQuery[] = [];
  private isOpen = false;

  private constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly extension: TimerExtension,
  ) {}

  begin(): void {
    const { gl } = this;
    if (this.isOpen || this.waiting.length === MAX_WAITING || gl.isContextLost()) return;
    const query = gl.createQuery();
    gl.beginQuery(this.extension.TIME_ELAPSED_EXT, query);
    this.waiting.push(query);
    this.isOpen = true;
  }

  end(): void {
    if (this.isOpen) this.gl.endQuery(this.extension.TIME_ELAPSED_EXT);
    this.isOpen = false;
  }

  /** The times that have come in since the last call, in milliseconds. */
  take(): number[] {
    const { gl, waiting } = this;
    const times: number[] = [];
    while (waiting.length > 0) {
      // It is null for a query of a context that was lost.
      const isReady: unknown = gl.getQueryParameter(waiting[0], gl.QUERY_RESULT_AVAILABLE);
      if (isReady === false) break;
      if (isReady) times.push(gl.getQueryParameter(waiting[0], gl.QUERY_RESULT) / 1e6);
      gl.deleteQuery(waiting.shift() ?? null);
    }
    return times.length > 0 && gl.getParameter(this.extension.GPU_DISJOINT_EXT) ? [] : times;
  }

  dispose(): void {
    this.end();
    for (const query of this.waiting.splice(0)) this.gl.deleteQuery(query);
  }
}
