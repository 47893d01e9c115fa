export { BasicText, type BasicTextOptions } from "../../ui/text/basic-text.js";
