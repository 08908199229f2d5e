import { describeTiming } from '../rows';
import { measureFrames } from './measure';

const status = document.querySelector('pre') as HTMLPreElement;
const vertices = Number(new URLSearchParams(location.search).get('vertices'));

measureFrames(vertices > 0 ? Math.ceil(vertices / 10) * 10 : undefined).then(
  (rows) => {
    status.textContent = rows
      .map(
        ({ work, value, timings = [] }) =>
          `${work}: ${value.toFixed(1)}×\n  ${timings.map(describeTiming).join('; ')}`,
      )
      .join('\n');
  },
  (error) => {
    status.textContent = `${error}`;
  },
);
