export {
  type ComposePluginOptions,
  composeElements,
  composeElements as default,
} from "./plugin.js";
export { type TrimModifiersOptions, trimModifiers } from "./trim/plugin.js";
