// Measures of pictures of the view. The stage is dark and grey, so whatever is bright or colourful is a character.

export const isCharacter = (r, g, b) => Math.max(r, g, b) > 135 || Math.max(r, g, b) - Math.min(r, g, b) > 45;
export const isRed = (r, g, b) => r > g + 70 && r > b + 70;
export const isGreen = (r, g, b) => g > r + 70 && g > b + 40;
export const isBlue = (r, _, b) => b > r + 60;
export const isOrange = (r, _, b) => r > b + 80;
export const isYellow = (r, g, b) => r > b + 90 && g > b + 90;

/** The pixels that pass a test of their red, green, blue and offset: how many, how bright, and where. */
export function find({ data, channels, width }, matches = isCharacter) {
  const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  let light = 0;
  for (let i = 0; i < data.length; i += channels) {
    if (!matches(data[i], data[i + 1], data[i + 2], i)) continue;
    const [x, y] = [(i / channels) % width, Math.floor(i / channels / width)];
    found.count++;
    found.left = Math.min(found.left, x);
    found.right = Math.max(found.right, x);
    found.top = Math.min(found.top, y);
    found.bottom = Math.max(found.bottom, y);
    light += data[i] + data[i + 1] + data[i + 2];
  }
  const { count, left, right, top, bottom } = found;
  return {
    ...found,
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
    light: light / count / 3,
  };
}

export function count(image, matches = isCharacter) {
  return find(image, matches).count;
}

/** How many pixels differ visibly. */
export function changed(a, { data, channels }) {
  return count(a, (r, g, b, offset) => {
    const i = (offset / a.channels) * channels;
    return Math.abs(r - data[i]) + Math.abs(g - data[i + 1]) + Math.abs(b - data[i + 2]) > 24;
  });
}

/** Whether the characters are wholly in view, and take at least this share of its height or width. */
export function isFramed(image, share = 0.5) {
  const { left, right, top, bottom, width, height } = find(image);
  const inside = left > 0 && top > 0 && right < image.width - 1 && bottom < image.height - 1;
  return inside && Math.max(width / image.width, height / image.height) >= share;
}
