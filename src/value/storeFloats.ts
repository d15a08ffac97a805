/**
 * Stores an `f32`, or a plain array as a vector of them, which most members are. False for all else.
 * `storeFloatColumn` takes any list, and an engine is quicker at a function that meets only arrays.
 */
export function storeFloats(view: DataView, offset: number, count: number, item: unknown): boolean {
  if (count === 1 && typeof item === "number") {
    view.setFloat32(offset, item, true);
    return true;
  }
  if (count < 2 || !Array.isArray(item) || item.length !== count) return false;
  for (let index = 0; index < count; index++) {
    const component: unknown = item[index];
    if (typeof component !== "number") return false;
    view.setFloat32(offset + 4 * index, component, true);
  }
  return true;
}
