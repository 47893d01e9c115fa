/** What kind of control a layout is. */
export const Role = {
  Button: "Button",
  Checkbox: "Checkbox",
  Switch: "Switch",
  RadioButton: "RadioButton",
  Tab: "Tab",
  Image: "Image",
  DropdownList: "DropdownList",
  ValuePicker: "ValuePicker",
  Carousel: "Carousel",
} as const;
/** One of the `Role` values. */
export type Role = (typeof Role)[keyof typeof Role];

/** What a layout tells assistive technology and tests about itself. */
export interface SemanticsPropertyReceiver {
  testTag?: string;
  contentDescription?: string;
  role?: Role;
}
