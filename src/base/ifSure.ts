/**
 * A condition that counts as false within a generic function, where a plain one would fit neither
 * branch. Of an index that it cannot yet work out, TypeScript takes the branch that is not `any`.
 */
export type IfSure<Condition, Then, Else> = { else: Else; [then: number]: Then }[Branch<Condition>];

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Branch<Condition> = [Condition] extends [true] ? any : "else";
