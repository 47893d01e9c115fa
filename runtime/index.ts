export { enterCallSite, exitCallSite } from "./composition/call-site.js";
export { type ComposableOptions, type Content, composable, key } from "./composition/composable.js";
export {
  type CompositionLocal,
  CompositionLocalProvider,
  compositionLocalOf,
  type ProvidableCompositionLocal,
  type ProvidedValue,
  staticCompositionLocalOf,
} from "./composition/composition-local.js";
export {
  DisposableEffect,
  type DisposableEffectScope,
  LaunchedEffect,
  type ProduceStateScope,
  produceState,
  rememberCoroutineScope,
  SideEffect,
} from "./composition/effects.js";
export type { RememberObserver } from "./composition/group.js";
export { remember, rememberUpdatedState, Unit } from "./composition/remember.js";
export {
  listSaver,
  mapSaver,
  rememberSaveable,
  rememberSaveableStateHolder,
  type SaveableOptions,
  type SaveableStateHolder,
  Saver,
} from "./composition/saveable.js";
export { CancellationError, type SuspendOptions } from "./coroutines/cancellation.js";
export type { CoroutineScope, Job } from "./coroutines/coroutine-scope.js";
export type { Flow } from "./coroutines/flow.js";
export { type MutateOptions, MutatePriority, MutatorMutex } from "./coroutines/mutator-mutex.js";
export { snapshotFlow } from "./coroutines/snapshot-flow.js";
export {
  awaitCancellation,
  coroutineScope,
  delay,
  withFrameMillis,
  withFrameNanos,
} from "./coroutines/suspending.js";
export { derivedStateOf } from "./state/derived-state.js";
export {
  type MutableState,
  mutableDoubleStateOf,
  mutableFloatStateOf,
  mutableIntStateOf,
  mutableLongStateOf,
  mutableStateOf,
  neverEqualPolicy,
  referentialEqualityPolicy,
  type SnapshotMutationPolicy,
  type State,
  type StateOptions,
  structuralEqualityPolicy,
} from "./state/state.js";
export {
  mutableStateListOf,
  type SnapshotStateList,
  toMutableStateList,
} from "./state/state-list.js";
export { mutableStateMapOf, type SnapshotStateMap } from "./state/state-map.js";
