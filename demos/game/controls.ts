// The player's side of the keyboard, the pointer and the gamepad.
import type { Application } from 'pixi.js';
import { isUiKey } from 'stillframe';
import { SPELL_IDS, SPELLS } from './rules.js';
import { bearing, type Point, type World } from './world.js';

const PAD_START = 9;
const PAD_SPELLS = { nova: 2, dash: 5, mend: 3 };

export class Controls {
  private readonly held = new Set<string>();
  private target: Point | null = null;
  private isTouch = false;
  private wasStartDown = false;

  constructor(
    private readonly game: Application,
    private readonly world: World,
    openChat: () => void,
  ) {
    // Only the pointers that miss the HUD arrive here, so there is nothing to check.
    const { stage } = game;
    stage.eventMode = 'static';
    stage.hitArea = game.screen;
    stage.interactiveChildren = false;
    stage.cursor = 'crosshair';
    stage.on('pointerdown', ({ global, pointerType }) => {
      this.target = global.clone();
      this.isTouch = pointerType === 'touch';
    });
    stage.on('globalpointermove', ({ global }) => (this.target &&= global.clone()));
    stage.on('pointerup', this.release).on('pointerupoutside', this.release);

    window.addEventListener('keydown', (event) => {
      if (isUiKey(event) || event.repeat) return;
      this.held.add(event.code);
      const spell = SPELL_IDS.find((id) => event.code === `Digit${SPELLS[id].key}`);
      if (spell) world.cast(spell);
      else if (event.key === 'Escape') world.pause();
      else if (event.key === 'Enter' && !world.isPaused) {
        // Otherwise this same Enter would reach the field, and send an empty line.
        event.preventDefault();
        openChat();
      }
    });
    window.addEventListener('keyup', ({ code }) => this.held.delete(code));
    window.addEventListener('blur', () => this.held.clear());
  }

  /** Moves the world on by what the player is doing. */
  play(seconds: number): void {
    const { world, target } = this;
    const pad = navigator.getGamepads?.().find((it) => it?.connected);
    const isDown = (button: number): boolean => pad?.buttons[button]?.pressed ?? false;
    if (isDown(PAD_START) && !this.wasStartDown) (world.isPaused ? world.resume : world.pause)();
    this.wasStartDown = isDown(PAD_START);
    for (const spell of SPELL_IDS) if (isDown(PAD_SPELLS[spell])) world.cast(spell);

    const key = (...codes: string[]): number => Number(codes.some((code) => this.held.has(code)));
    const [moveX = 0, moveY = 0, aimX = 0, aimY = 0] = pad?.axes ?? [];
    const heading = angleOf(
      moveX + key('KeyD', 'ArrowRight') - key('KeyA', 'ArrowLeft'),
      moveY + key('KeyS', 'ArrowDown') - key('KeyW', 'ArrowUp'),
    );
    const { width, height } = this.game.screen;
    const pointed = target && bearing({ x: width / 2, y: height / 2 }, target);
    // A finger leads the hero, who then picks the targets.
    if (target && this.isTouch) world.step(seconds, pointed, world.nearestThreat());
    else world.step(seconds, heading, pointed ?? angleOf(aimX, aimY));
  }

  // A click can come and go between two steps, and should still cast.
  private readonly release = (): void => {
    this.play(0);
    this.target = null;
  };
}

function angleOf(x: number, y: number): number | null {
  return Math.hypot(x, y) > 0.3 ? Math.atan2(y, x) : null;
}
