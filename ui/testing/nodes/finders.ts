import {
  checkMatcher,
  hasContentDescription,
  hasTestTag,
  hasText,
  isRoot,
  type SemanticsMatcher,
  type TextMatchOptions,
} from "../semantics/matchers.js";
import {
  SemanticsNodeInteraction,
  SemanticsNodeInteractionCollection,
} from "./node-interaction.js";
import { Selection, type TestHost } from "./selection.js";

/** Where a finder looks. */
export interface FinderOptions {
  /** Whether to see the parts of a button, or of any node that merges them, one by one. */
  useUnmergedTree?: boolean;
}

type TextFinderOptions = FinderOptions & TextMatchOptions;

/** The rule's finders. None of them looks for anything until its result is used. */
export abstract class Finders {
  /** @internal */
  protected abstract readonly host: TestHost;

  onNode(matcher: SemanticsMatcher, options?: FinderOptions): SemanticsNodeInteraction {
    return new SemanticsNodeInteraction(this.#select(checkMatcher("onNode", matcher), options));
  }

  onAllNodes(
    matcher: SemanticsMatcher,
    options?: FinderOptions,
  ): SemanticsNodeInteractionCollection {
    const selection = this.#select(checkMatcher("onAllNodes", matcher), options);
    return new SemanticsNodeInteractionCollection(selection);
  }

  onRoot(options?: FinderOptions): SemanticsNodeInteraction {
    return this.onNode(isRoot(), options);
  }

  onNodeWithTag(testTag: string, options?: FinderOptions): SemanticsNodeInteraction {
    return this.onNode(hasTestTag(testTag), options);
  }

  onNodeWithText(text: string, options?: TextFinderOptions): SemanticsNodeInteraction {
    return this.onNode(hasText(text, options), options);
  }

  onNodeWithContentDescription(
    label: string,
    options?: TextFinderOptions,
  ): SemanticsNodeInteraction {
    return this.onNode(hasContentDescription(label, options), options);
  }

  onAllNodesWithTag(testTag: string, options?: FinderOptions): SemanticsNodeInteractionCollection {
    return this.onAllNodes(hasTestTag(testTag), options);
  }

  onAllNodesWithText(
    text: string,
    options?: TextFinderOptions,
  ): SemanticsNodeInteractionCollection {
    return this.onAllNodes(hasText(text, options), options);
  }

  onAllNodesWithContentDescription(
    label: string,
    options?: TextFinderOptions,
  ): SemanticsNodeInteractionCollection {
    return this.onAllNodes(hasContentDescription(label, options), options);
  }

  #select(matcher: SemanticsMatcher, { useUnmergedTree = false }: FinderOptions = {}): Selection {
    return new Selection(this.host, useUnmergedTree, matcher.description, (nodes) =>
      nodes.filter((node) => matcher.matches(node)),
    );
  }
}
