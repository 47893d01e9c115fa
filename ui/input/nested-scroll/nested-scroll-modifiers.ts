import { badArgument } from "../../../runtime/support/checks.js";
import { ModifierNodeElement, registerModifier } from "../../modifier/modifier.js";
import {
  type NestedScrollConnection,
  type NestedScrollDispatcher,
  NestedScrollNode,
} from "./nested-scroll.js";

declare module "../../modifier/modifier.js" {
  interface Modifier {
    /** Lets the connection take part in the scrolling inside. With a dispatcher, the layout can start nested scrolling too. */
    nestedScroll(
      connection: NestedScrollConnection,
      options?: { dispatcher?: NestedScrollDispatcher | null },
    ): Modifier;
  }
}

const nestedScroll = ModifierNodeElement({
  create: (connection: NestedScrollConnection, dispatcher: NestedScrollDispatcher | null) =>
    new NestedScrollNode(connection, dispatcher),
  update(node, connection, dispatcher) {
    node.onDetach();
    node.connection = connection;
    node.dispatcher = dispatcher;
    if (node.isAttached) node.onAttach();
  },
});

registerModifier("nestedScroll", (connection, options) => {
  if (typeof connection !== "object" || connection === null) {
    badArgument(
      "Modifier.nestedScroll",
      "connection",
      connection,
      "an object with methods such as onPreScroll",
    );
  }
  return nestedScroll(connection, options?.dispatcher ?? null);
});
