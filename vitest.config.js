// Tests import the built packages, which Node loads itself, as it does for users.
export default {
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 40_000 } },
    server: { deps: { external: [/\/dist\//] } },
  },
};
