// Tests import the built packages, which Node loads itself, as it does for users.
export default {
  test: {
    include: ["test/**/*.test.ts"],
    tags: [{ name: "long", description: "Exhaustive or slow.", skip: !process.env.EFX_LONG_TESTS }],
    // Only against a test that hangs.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000 } },
    server: { deps: { external: [/\/dist\//] } },
  },
};
