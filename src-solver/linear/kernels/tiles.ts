// The 4 × 4 product in which a factorisation spends its time.

export function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function multiplySubtract(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** out = a bᵀ, for two tiles of `depth` columns. The result is a tile of four columns. */
export function multiplyTiles(a: usize, b: usize, depth: u32, out: usize): void {
  let upper0 = f64x2.splat(0);
  let lower0 = upper0;
  let upper1 = upper0;
  let lower1 = upper0;
  let upper2 = upper0;
  let lower2 = upper0;
  let upper3 = upper0;
  let lower3 = upper0;
  const end = a + (depth << 5);
  // Two columns a turn. The exit between them also stops V8 from hoisting loads until it runs out of registers.
  for (; a !== end; a += 64, b += 64) {
    let upper = v128.load(a);
    let lower = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    upper0 = multiplyAdd(upper0, upper, factor);
    lower0 = multiplyAdd(lower0, lower, factor);
    factor = v128.load64_splat(b, 8);
    upper1 = multiplyAdd(upper1, upper, factor);
    lower1 = multiplyAdd(lower1, lower, factor);
    factor = v128.load64_splat(b, 16);
    upper2 = multiplyAdd(upper2, upper, factor);
    lower2 = multiplyAdd(lower2, lower, factor);
    factor = v128.load64_splat(b, 24);
    upper3 = multiplyAdd(upper3, upper, factor);
    lower3 = multiplyAdd(lower3, lower, factor);
    if (a + 32 === end) break;
    upper = v128.load(a, 32);
    lower = v128.load(a, 48);
    factor = v128.load64_splat(b, 32);
    upper0 = multiplyAdd(upper0, upper, factor);
    lower0 = multiplyAdd(lower0, lower, factor);
    factor = v128.load64_splat(b, 40);
    upper1 = multiplyAdd(upper1, upper, factor);
    lower1 = multiplyAdd(lower1, lower, factor);
    factor = v128.load64_splat(b, 48);
    upper2 = multiplyAdd(upper2, upper, factor);
    lower2 = multiplyAdd(lower2, lower, factor);
    factor = v128.load64_splat(b, 56);
    upper3 = multiplyAdd(upper3, upper, factor);
    lower3 = multiplyAdd(lower3, lower, factor);
  }
  v128.store(out, upper0);
  v128.store(out, lower0, 16);
  v128.store(out, upper1, 32);
  v128.store(out, lower1, 48);
  v128.store(out, upper2, 64);
  v128.store(out, lower2, 80);
  v128.store(out, upper3, 96);
  v128.store(out, lower3, 112);
}
