import { ChangeNotifier } from '../foundation/listenable.js';
import type { Gamepads, GamepadSnapshot } from '../platform/gamepads.js';

/** The page's gamepads. */
export class BrowserGamepads extends ChangeNotifier implements Gamepads {
  private isMuted = false;

  constructor(
    private readonly window: Window,
    signal: AbortSignal,
  ) {
    super();
    for (const type of ['gamepadconnected', 'gamepaddisconnected']) {
      window.addEventListener(type, () => this.notifyListeners(), { signal });
    }
  }

  /** Makes it seem that no pad is connected, or ends that. */
  mute(isMuted: boolean): void {
    if (this.isMuted === isMuted) return;
    this.isMuted = isMuted;
    this.notifyListeners();
  }

  read(): GamepadSnapshot[] {
    if (this.isMuted) return [];
    try {
      return this.window.navigator.getGamepads().filter((pad): pad is Gamepad => pad?.connected === true);
    } catch {
      // A page that is not secure has no such method, and a permissions policy can forbid it.
      return [];
    }
  }
}
