export { PageSize } from "./page-size.js";
export {
  HorizontalPager,
  type HorizontalPagerOptions,
  VerticalPager,
  type VerticalPagerOptions,
} from "./pager.js";
export { PagerDefaults } from "./pager-defaults.js";
export { type PagerFlingOptions, PagerSnapDistance } from "./pager-fling.js";
export type { PageInfo, PagerLayoutInfo } from "./pager-layout-info.js";
export { PagerState, rememberPagerState } from "./pager-state.js";
