import { ImageVector } from "../../../graphics/vector/image-vector.js";
import { ICON_PATHS } from "./icon-paths.js";

type IconName = keyof typeof ICON_PATHS;

const DIRECTIONAL = [
  "ArrowBack",
  "ArrowForward",
  "ExitToApp",
  "KeyboardArrowLeft",
  "KeyboardArrowRight",
  "List",
  "Send",
] as const;

/** Each icon is parsed when it is first used. */
function iconSet<Name extends IconName>(
  names: readonly Name[],
  autoMirror: boolean,
): Readonly<Record<Name, ImageVector>> {
  const icons = {} as Record<Name, ImageVector>;
  for (const name of names) {
    let icon: ImageVector | undefined;
    const get = () => {
      icon ??= ImageVector(ICON_PATHS[name], { name: `Filled.${name}`, autoMirror });
      return icon;
    };
    Object.defineProperty(icons, name, { get, enumerable: true });
  }
  return icons;
}

const Filled = iconSet(Object.keys(ICON_PATHS) as IconName[], false);
const Mirrored = iconSet(DIRECTIONAL, true);

/** Material's core icons. Those under `AutoMirrored` are flipped in right-to-left layouts. */
export const Icons = {
  Filled,
  Default: Filled,
  AutoMirrored: { Filled: Mirrored, Default: Mirrored },
} as const;
