import fc from "fast-check";

/** Any value that a caller could pass by mistake. */
export const anyValue = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});
