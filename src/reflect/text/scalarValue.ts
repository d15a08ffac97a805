// What a constant expression comes to.
import type { Scalar } from "../../struct/typeNode";

export type ScalarType = Scalar | "bool" | "AbstractInt" | "AbstractFloat";

/** A float is a number. An integer is a `bigint`, and so is a bool: 0 or 1. */
export type ScalarNumber = number | bigint;

export interface ScalarValue {
  type: ScalarType;
  /** `undefined` where it rests on an override with no value. */
  number: ScalarNumber | undefined;
}

/** A scalar, or the components of a vector. */
export type Constant = ScalarValue[];
