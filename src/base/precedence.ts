// C's, from the loosest to the tightest. WGSL agrees, and forbids some mixtures.
export const precedence = {
  logicalOr: 1,
  logicalAnd: 2,
  bitwiseOr: 3,
  bitwiseXor: 4,
  bitwiseAnd: 5,
  equality: 6,
  relational: 7,
  shift: 8,
  additive: 9,
  multiplicative: 10,
};
