import {
  Alignment,
  Arrangement,
  Box,
  BoxWithConstraints,
  Column,
  type Content,
  Modifier,
  type MutableState,
  Role,
  Row,
  rememberScrollState,
  TextDirection,
} from "compose-elements";
import { MaterialTheme, Slider, Switch, Text } from "compose-elements/material";

/** A stage with a panel of controls beside it, or under it in a narrow host. */
export function Workbench(stage: Content, controls: Content): void {
  const scroll = rememberScrollState();
  const { surfaceContainerLow } = MaterialTheme.colorScheme;
  BoxWithConstraints(Modifier.fillMaxSize(), ({ maxWidth }) => {
    const isWide = maxWidth >= 640;
    const parts = () => {
      const room = Modifier.weight(1).fillMaxSize().clipToBounds();
      Box(room, { contentAlignment: Alignment.Center }, stage);
      const panel = (isWide ? Modifier.width(320) : Modifier.weight(1))
        .fillMaxSize()
        .background(surfaceContainerLow)
        .verticalScroll(scroll)
        .padding(20);
      Column(panel, { verticalArrangement: Arrangement.spacedBy(8) }, controls);
    };
    if (isWide) Row(parts);
    else Column(parts);
  });
}

/** A slider for a state, with its name and its value. */
export function Setting(
  label: string,
  state: MutableState<number>,
  valueRange: readonly [number, number],
): void {
  const style = MaterialTheme.typography.labelLarge;
  const decimals = valueRange[1] - valueRange[0] > 4 ? 0 : 2;
  Row({ verticalAlignment: Alignment.CenterVertically }, () => {
    Text(label, { modifier: Modifier.width(92), style });
    const named = Modifier.weight(1).semantics((it) => {
      it.contentDescription = label;
    });
    const set = (value: number) => {
      state.value = value;
    };
    Slider(state.value, set, named, { valueRange });
    const column = Modifier.width(40).wrapContentWidth(Alignment.End);
    const digits = style.copy({ textDirection: TextDirection.Ltr });
    Text(state.value.toFixed(decimals), { modifier: column, style: digits });
  });
}

/** A switch for a state, with its name. */
export function Toggle(label: string, state: MutableState<boolean>): void {
  const row = Modifier.toggleable(state.value, { role: Role.Switch }, (isOn) => {
    state.value = isOn;
  });
  Row(row.heightIn({ min: 48 }), { verticalAlignment: Alignment.CenterVertically }, () => {
    Text(label, { modifier: Modifier.weight(1), style: MaterialTheme.typography.labelLarge });
    Switch(state.value, null);
  });
}
