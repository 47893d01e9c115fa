import "@fontsource/roboto/400.css";
import "@fontsource/roboto/500.css";
import "@fontsource/roboto/700.css";
import { Gallery } from "./gallery.js";

customElements.define("sample-gallery", Gallery);
document.body.append(new Gallery());
