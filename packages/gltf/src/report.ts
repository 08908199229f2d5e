export { FREE_BYTES, Report, rounded } from '@ossein/core';
