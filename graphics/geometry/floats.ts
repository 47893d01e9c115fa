const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Two 32-bit floats in one signed 64-bit integer, the first in the high half. */
export function packFloats(first: number, second: number): bigint {
  scratch.setFloat32(0, first);
  scratch.setFloat32(4, second);
  // Engines keep various NaN payloads; Compose has one.
  if (Number.isNaN(first)) scratch.setUint32(0, 0x7fc00000);
  if (Number.isNaN(second)) scratch.setUint32(4, 0x7fc00000);
  return scratch.getBigInt64(0);
}

/** The inverse of `packFloats`. */
export function unpackFloats(packed: bigint): [number, number] {
  scratch.setBigInt64(0, packed);
  return [scratch.getFloat32(0), scratch.getFloat32(4)];
}

/** Numeric equality in which NaN equals itself. */
export function sameNumber(a: number, b: number): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

/** Numbers with one decimal, as Compose prints them: positives round, negatives are cut. */
export function formatFloats(...values: number[]): string {
  const format = (value: number) => {
    if (!Number.isFinite(value)) return String(value);
    const tenths = Math.fround(Math.fround(value) * 10);
    return ((value < 0 ? Math.trunc(tenths) : Math.round(tenths)) / 10).toFixed(1);
  };
  return values.map(format).join(", ");
}
