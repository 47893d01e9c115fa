import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/engines/*.test.ts"],
    globalSetup: "test/browser/support/serve.ts",
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
