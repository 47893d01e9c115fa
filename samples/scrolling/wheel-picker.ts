import {
  Alignment,
  Arrangement,
  Box,
  Column,
  Constraints,
  derivedStateOf,
  Layout,
  LiveRegionMode,
  layout,
  Modifier,
  type MutatePriority,
  mutableStateOf,
  Orientation,
  RoundedCornerShape,
  Row,
  remember,
  rememberSnapFlingBehavior,
  ScrollableState,
  type ScrollScope,
  type SnapLayoutInfoProvider,
} from "compose-elements";
import { MaterialTheme, Text } from "compose-elements/material";
import type { Sample } from "../sample.js";

const ROW_HEIGHT = 48;
const WHEEL_WIDTH = 104;
const WHEEL_HEIGHT = 7 * ROW_HEIGHT;

/** A state of our own. It keeps the position, and leaves priorities to a built-in state. */
class WheelState implements ScrollableState, SnapLayoutInfoProvider {
  readonly #offset;
  readonly #selected = derivedStateOf(() => Math.round(this.offset / ROW_HEIGHT));
  readonly #delegate = ScrollableState((delta) => {
    const before = this.offset;
    this.#offset.value = Math.min(Math.max(before + delta, 0), this.#maxOffset);
    return this.offset - before;
  });

  constructor(
    readonly labels: readonly string[],
    initial: number,
  ) {
    this.#offset = mutableStateOf(initial * ROW_HEIGHT);
  }

  get offset(): number {
    return this.#offset.value;
  }

  /** The label in the middle. It changes once a row, not once a pixel. */
  get selected(): string {
    return this.labels[this.#selected.value];
  }

  get isScrollInProgress(): boolean {
    return this.#delegate.isScrollInProgress;
  }

  get canScrollForward(): boolean {
    return this.offset < this.#maxOffset;
  }

  get canScrollBackward(): boolean {
    return this.offset > 0;
  }

  scroll(priority: MutatePriority, block: (scope: ScrollScope) => unknown): Promise<void> {
    return this.#delegate.scroll(priority, block);
  }

  dispatchRawDelta(delta: number): number {
    return this.#delegate.dispatchRawDelta(delta);
  }

  /** Glides to within a row of where the fling would end, so that the snap has speed to finish with. */
  calculateApproachOffset(_velocity: number, decayOffset: number): number {
    return Math.max(0, Math.abs(decayOffset) - ROW_HEIGHT);
  }

  calculateSnapOffset(velocity: number): number {
    const onward = velocity > 0 ? Math.ceil : Math.floor;
    const toRow = Math.abs(velocity) < 400 ? Math.round : onward;
    return toRow(this.offset / ROW_HEIGHT) * ROW_HEIGHT - this.offset;
  }

  get #maxOffset(): number {
    return (this.labels.length - 1) * ROW_HEIGHT;
  }
}

function Wheel(name: string, state: WheelState) {
  const modifier = Modifier.size(WHEEL_WIDTH, WHEEL_HEIGHT)
    .semantics((it) => {
      it.contentDescription = name;
    })
    .scrollableArea(state, Orientation.Vertical, {
      flingBehavior: rememberSnapFlingBehavior(state),
    });
  const rows = () => {
    for (const label of state.labels)
      Text(label, { style: MaterialTheme.typography.headlineLarge });
  };
  Layout(rows, modifier, (measurables) => {
    const placeables = measurables.map((row) => row.measure(Constraints()));
    // Only this block reads the offset, so turning the wheel measures nothing.
    return layout(WHEEL_WIDTH, WHEEL_HEIGHT, () => {
      for (const [index, row] of placeables.entries()) {
        const fromMiddle = index * ROW_HEIGHT - state.offset;
        const towardsEdge = Math.abs(fromMiddle) / (WHEEL_HEIGHT / 2);
        if (towardsEdge > 1) continue;
        const x = (WHEEL_WIDTH - row.width) / 2;
        const y = (WHEEL_HEIGHT - row.height) / 2 + fromMiddle;
        row.placeWithLayer(x, y, (layer) => {
          layer.scaleX = layer.scaleY = 1 - 0.6 * towardsEdge;
          layer.alpha = 1 - towardsEdge;
        });
      }
    });
  });
}

function twoDigitLabels(count: number, step: number): string[] {
  return Array.from({ length: count }, (_, index) => String(index * step).padStart(2, "0"));
}

export const sample: Sample = {
  title: "Wheel picker",
  description: "Two wheels on scrollableArea, each with a state of its own that snaps to a row.",
  content() {
    const { colorScheme, typography } = MaterialTheme;
    const hours = remember(() => new WheelState(twoDigitLabels(24, 1), 7));
    const minutes = remember(() => new WheelState(twoDigitLabels(12, 5), 6));
    const centred = {
      modifier: Modifier.fillMaxSize(),
      horizontalAlignment: Alignment.CenterHorizontally,
      verticalArrangement: Arrangement.Center,
    };
    Column(centred, () => {
      Box({ contentAlignment: Alignment.Center }, () => {
        Box(
          Modifier.size(2 * WHEEL_WIDTH + 32, ROW_HEIGHT + 4).background(
            colorScheme.primaryContainer,
            RoundedCornerShape(16),
          ),
        );
        // A time reads from left to right in every script.
        Row({ horizontalArrangement: Arrangement.Absolute.Left }, () => {
          Wheel("Hour", hours);
          Wheel("Minute", minutes);
        });
      });
      Text(`Alarm at ${hours.selected}:${minutes.selected}`, {
        modifier: Modifier.padding({ top: 24 }).semantics((it) => {
          it.liveRegion = LiveRegionMode.Polite;
        }),
        color: colorScheme.primary,
        style: typography.titleLarge,
      });
    });
  },
};
