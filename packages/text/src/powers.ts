/** 10 to the power of the index, as nearly as a double can hold it. */
export const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: 100 }, (_, i) => Number(`1e${i}`));
