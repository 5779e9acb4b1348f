import { ChangeNotifier } from '../foundation/listenable.js';
import { GAMEPAD_BUTTONS, type GamepadSnapshot } from '../platform/gamepads.js';

/** A face button, or a direction of the D-pad. */
export type TestGamepadButton = 'a' | 'b' | 'up' | 'down' | 'left' | 'right';

/** A gamepad for tests. The app polls it, so `pump(16)` or more after each change. */
export class TestGamepad extends ChangeNotifier {
  /** How often the app has looked at it. */
  reads = 0;
  private pad: { buttons: { pressed: boolean }[]; axes: number[] } | null = null;

  /** Plugs it in, with nothing held. The first `press` or `moveStick` does so too. */
  connect(): void {
    this.connected();
  }

  /** Unplugs it. */
  disconnect(): void {
    this.pad = null;
    this.notifyListeners();
  }

  /** Holds a button down. */
  press(button: TestGamepadButton): void {
    this.connected().buttons[GAMEPAD_BUTTONS[button]].pressed = true;
  }

  /** Lets a button go. */
  release(button: TestGamepadButton): void {
    if (this.pad) this.pad.buttons[GAMEPAD_BUTTONS[button]].pressed = false;
  }

  /** Holds the left stick at a point from -1, left or up, to 1. */
  moveStick(x: number, y: number): void {
    this.connected().axes = [x, y];
  }

  /** @internal */
  read(): GamepadSnapshot[] {
    this.reads++;
    return this.pad ? [this.pad] : [];
  }

  private connected(): NonNullable<TestGamepad['pad']> {
    if (this.pad) return this.pad;
    const pad = (this.pad = { buttons: Array.from({ length: 16 }, () => ({ pressed: false })), axes: [0, 0] });
    this.notifyListeners();
    return pad;
  }
}
