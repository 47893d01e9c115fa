export {
  type ComposePluginOptions,
  composeElements,
  composeElements as default,
} from "./plugin.js";
