import type { HumanoidComparison } from '@ossein/retarget';
import { useEffect, useState } from 'preact/hooks';
import { asError, type Notice } from '../../../state/notice';
import { alone, type LoadedMotion } from '../../../state/stage/motions';
import { inBackground } from '../../../state/work/background';

/** The humanoid motion `b` judged against `a` in the background; undefined until that is done. */
export function useJudgement(a: LoadedMotion, b: LoadedMotion): HumanoidComparison | Notice | undefined {
  const [judged, setJudged] = useState<HumanoidComparison | Notice>();
  const spaces = JSON.stringify([a.actor.space.value, b.actor.space.value]);
  useEffect(() => {
    const current = new AbortController();
    inBackground(`Measuring ${b.label}`, 'compareHumanoids', [alone(a), alone(b)], current.signal)
      .catch((error) => asError(error))
      .then((result) => current.signal.aborted || setJudged(result));
    return () => {
      current.abort();
      setJudged(undefined);
    };
  }, [a.clip, b.clip, spaces]);
  return judged;
}
