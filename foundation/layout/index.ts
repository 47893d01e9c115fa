import "./parent-data-modifiers.js";
import "./spacing-modifiers.js";

export { Arrangement } from "./arrangement.js";
export { Box, type BoxOptions, Spacer } from "./box.js";
export { BoxWithConstraints, type BoxWithConstraintsScope } from "./box-with-constraints.js";
export { FlowColumn, type FlowColumnOptions, FlowRow, type FlowRowOptions } from "./flow.js";
export { type PaddingOptions, PaddingValues } from "./padding-values.js";
export { Column, type ColumnOptions, Row, type RowOptions } from "./row-column.js";
export { IntrinsicSize } from "./size-modifiers.js";
