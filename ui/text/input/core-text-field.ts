import type { ContentDrawScope } from "../../../graphics/draw/draw-scope.js";
import type { Size } from "../../../graphics/geometry/rect.js";
import { type Content, group } from "../../../runtime/composition/composable.js";
import { remember, rememberUpdatedState } from "../../../runtime/composition/remember.js";
import type { State } from "../../../runtime/state/state.js";
import { FocusTargetNode } from "../../focus/focus-target.js";
import { Key, type KeyEvent, KeyEventType } from "../../input/key/key-event.js";
import { type PointerEvent, PointerEventPass } from "../../input/pointer/pointer-event.js";
import { Constraints } from "../../layout/constraints.js";
import { defineLayout } from "../../layout/layout.js";
import { layout, type MeasureFunction } from "../../layout/measure.js";
import { Modifier, ModifierNodeElement } from "../../modifier/modifier.js";
import type { SemanticsConfiguration } from "../../semantics/semantics-configuration.js";
import type { SemanticsPropertyReceiver } from "../../semantics/semantics-properties.js";
import { ceilToPx, type TextLayout } from "../layout/text-layout.js";
import { resolveStyle } from "../style/resolved-style.js";
import type { TextStyle } from "../style/text-style.js";
import { TEXT_POLICY, TextNode, type TextNodeOptions, typographyOf } from "../text-node.js";
import { ImeAction } from "./keyboard-options.js";
import { type InputSettings, NativeInput } from "./native-input.js";
import { TextFieldValue, TextRange } from "./text-field-value.js";

/** Everything about a field, with nothing left to default. */
export interface CoreTextFieldOptions
  extends InputSettings,
    Pick<TextNodeOptions, "minLines" | "maxLines" | "onTextLayout"> {
  /** It must hold a focus target, such as `focusable`. */
  readonly modifier: Modifier;
  readonly textStyle: TextStyle;
  onImeAction(action: ImeAction): void;
  decorationBox(innerTextField: Content): void;
}

/** An empty field is as wide as this text. */
const SIZING_TEXT = "HHHHHHHHHH";
const CARET_WIDTH = 2;

/** The decorated field as a whole: its semantics, a tap anywhere on it, and the Enter key. */
class FieldNode extends Modifier.Node {
  inner: InputNode | null = null;
  #native: NativeInput | undefined;
  #isTap = false;
  /** Where a caller that holds only the text has its caret. */
  #selection: TextRange | undefined;

  constructor(readonly state: State<CoreTextFieldOptions>) {
    super();
  }

  get settings(): CoreTextFieldOptions {
    return this.state.value;
  }

  get native(): NativeInput | undefined {
    const { singleLine } = this.settings;
    if (
      this.coordinator?.layoutNode.owner?.platform.hasDom &&
      this.#native?.singleLine !== singleLine
    ) {
      this.#native = new NativeInput(singleLine, (value) => this.#edit(value));
    }
    return this.#native;
  }

  get #imeAction(): ImeAction {
    const {
      keyboardOptions: { imeAction = ImeAction.Default },
      singleLine,
    } = this.settings;
    return imeAction !== ImeAction.Default
      ? imeAction
      : singleLine
        ? ImeAction.Done
        : ImeAction.None;
  }

  override onReset(): void {
    // One item's undo history must not show up in the next.
    this.#native = undefined;
  }

  applySemantics(receiver: SemanticsPropertyReceiver): void {
    const { value, enabled, readOnly, isPassword, controlsSelection, onImeAction } = this.settings;
    const replace = (start: number, end: number, text: string) =>
      this.#edit(
        TextFieldValue(value.text.slice(0, start) + text + value.text.slice(end), {
          selection: TextRange(start + text.length),
        }),
      );
    const { selection } = controlsSelection
      ? value
      : value.copy({ selection: this.#selection ?? TextRange(value.text.length) });
    Object.assign(receiver as SemanticsConfiguration, {
      control: this.native?.element,
      isMergingSemanticsOfDescendants: true,
    });
    receiver.editableText = isPassword ? "•".repeat(value.text.length) : value.text;
    if (isPassword) receiver.password();
    if (!enabled) receiver.disabled();
    if (!enabled || readOnly) return;
    receiver.setText((text) => replace(0, Infinity, text));
    receiver.insertTextAtCursor((text) => replace(selection.min, selection.max, text));
    receiver.setSelection((start, end) =>
      this.#edit(value.copy({ selection: TextRange(start, end) })),
    );
    receiver.onImeAction(() => onImeAction(this.#imeAction));
  }

  onKeyEvent({ key, type, isShiftPressed }: KeyEvent): boolean {
    const isNewLine = isShiftPressed && !this.settings.singleLine;
    if (
      key !== Key.Enter ||
      type !== KeyEventType.KeyDown ||
      isNewLine ||
      this.#imeAction === ImeAction.None
    )
      return false;
    if (!this.#target?.focusState.isFocused) return false;
    this.settings.onImeAction(this.#imeAction);
    return true;
  }

  onPointerEvent({ changes: [change] }: PointerEvent, pass: PointerEventPass, bounds: Size): void {
    // A scroller that takes the drag consumes it after this node has seen it.
    if (pass === PointerEventPass.Final && change.isConsumed) this.#isTap = false;
    if (pass !== PointerEventPass.Main) return;
    if (change.changedToDown()) this.#isTap = true;
    if (!this.#isTap || !change.changedToUp() || change.isOutOfBounds(bounds)) return;
    if (this.#target?.requestFocus()) change.consume();
  }

  onCancelPointerInput(): void {
    this.#isTap = false;
  }

  get #target(): FocusTargetNode | undefined {
    return this.coordinator?.layoutNode.chain.nodes.findLast(
      (node): node is FocusTargetNode => node instanceof FocusTargetNode,
    );
  }

  #edit(value: TextFieldValue | null): void {
    if (!this.isAttached) return;
    // Whatever the caller makes of the edit, even nothing, the input is set to it after the frame.
    this.inner?.invalidateSemantics();
    if (!value) return;
    this.#selection = value.selection;
    this.coordinator?.layoutNode.guard(() => this.settings.onValueChange(value));
  }
}

/** The editable text. The canvas only makes room for it, except where there is no DOM. */
class InputNode extends TextNode {
  #field: FieldNode | null = null;

  override get isLive(): boolean {
    return true;
  }

  override onAttach(): void {
    this.#field = this.findNearestAncestor((node): node is FieldNode => node instanceof FieldNode);
    if (this.#field) this.#field.inner = this;
    this.layoutNode.owner?.liveContent.add(this.layoutNode);
  }

  override onDetach(): void {
    this.layoutNode.owner?.liveContent.delete(this.layoutNode);
  }

  override layOut(constraints: Constraints): TextLayout {
    const { font } = resolveStyle(this.style, this.layoutNode.requireOwner().hostStyle.peek());
    const wanted = Math.max(
      font.widthOf(SIZING_TEXT),
      super.layOut(constraints.copy({ minWidth: 0 })).width + CARET_WIDTH,
    );
    const width = constraints.constrainWidth(ceilToPx(wanted));
    return super.layOut(
      Constraints({
        minWidth: width,
        maxWidth: width,
        minHeight: constraints.minHeight,
        maxHeight: constraints.maxHeight,
      }),
    );
  }

  override draw(scope: ContentDrawScope): void {
    if (!this.layoutNode.owner?.platform.hasDom) super.draw(scope);
  }

  override applySemantics(receiver: SemanticsPropertyReceiver): void {
    void this.#field?.settings;
    (receiver as SemanticsConfiguration).content = this;
  }

  override renderInto(element: HTMLElement): void {
    const field = this.#field;
    const native = field?.native;
    if (!field || !native || !this.layout) return;
    const { base, lines } = this.layout;
    const input = native.element;
    const color = base.style.color.isUnspecified ? base.host.color : base.style.color;
    Object.assign(input.style, typographyOf(base, lines[0].isRtl), { color: color.toCss() });
    this.layoutNode.owner?.platform.watchFont?.(base.font.faceCss);
    native.update(field.settings);
    if (input.parentNode !== element) element.replaceChildren(input);
  }
}

const fieldElement = ModifierNodeElement({
  create: (state: State<CoreTextFieldOptions>) => new FieldNode(state),
});
const inputElement = ModifierNodeElement({
  create: (text: string, style: TextStyle, options: TextNodeOptions) =>
    new InputNode(text, style, options),
  update: (node, text, style, options) => node.update(text, style, options),
});
const emitField = defineLayout("BasicTextField");
const emitInput = defineLayout("BasicTextField's inner text field");

const measureField: MeasureFunction = (measurables, constraints) => {
  const placeables = measurables.map((child) => child.measure(constraints));
  const width = Math.max(constraints.minWidth, ...placeables.map((child) => child.width));
  const height = Math.max(constraints.minHeight, ...placeables.map((child) => child.height));
  return layout(width, height, () => {
    for (const placeable of placeables) placeable.placeRelative(0, 0);
  });
};

/** The real input under `BasicTextField`, which is what most callers want. */
export function CoreTextField(options: CoreTextFieldOptions): void {
  group("BasicTextField", CoreTextField, undefined, () => {
    const state = rememberUpdatedState(options);
    const innerTextField = remember(() => () => {
      const { value, isPassword, singleLine, textStyle, minLines, maxLines, onTextLayout } =
        state.value;
      const text = isPassword ? "•".repeat(value.text.length) : value.text;
      const fit = singleLine ? { softWrap: false, maxLines: 1 } : { minLines, maxLines };
      emitInput(inputElement(text, textStyle, { ...fit, onTextLayout }), TEXT_POLICY);
    });
    emitField(options.modifier.andThen(fieldElement(state)), measureField, () =>
      options.decorationBox(innerTextField),
    );
  });
}
