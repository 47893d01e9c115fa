import { type Density, LayoutDirection, UNIT_DENSITY } from "../../graphics/unit/density.js";
import { compositionLocalOf } from "../../runtime/composition/composition-local.js";

/** The layout direction. A host provides that of its CSS `direction`. */
export const LocalLayoutDirection = compositionLocalOf<LayoutDirection>(() => LayoutDirection.Ltr);

/** The density, which is 1: every length is in CSS pixels. */
export const LocalDensity: { readonly current: Density } = compositionLocalOf(() => UNIT_DENSITY);
