import fc from 'fast-check';

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

/** A seeded property test. PROPERTY_SEED and PROPERTY_SCALE make a longer run with other values. */
export function property(t, name, runs, arbitraries, holds) {
  t.test(name, async (t) => {
    const predicate = async (...values) => holds(...values);
    const result = await fc.check(fc.asyncProperty(...arbitraries, predicate), {
      seed,
      numRuns: runs * scale,
    });
    t.notOk(result.failed, `${result.numRuns} runs`, {
      report: fc.defaultReportMessage(result),
      error: result.errorInstance?.message,
    });
  });
}
