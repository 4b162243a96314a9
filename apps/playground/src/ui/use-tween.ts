import { useEffect, useState } from "react";

/**
 * An animation's progress, which goes from 0 to 1 each time that `key` changes. It jumps straight to 1 if the
 * user prefers reduced motion.
 */
export function useTween(key: string, milliseconds: number): number {
  const [tween, setTween] = useState({ key, progress: 1 });
  if (tween.key !== key)
    setTween({ key, progress: Number(matchMedia("(prefers-reduced-motion: reduce)").matches) });
  const runningKey = tween.progress < 1 ? tween.key : undefined;
  useEffect(() => {
    if (runningKey === undefined) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance(): void {
      setTween({ key: runningKey, progress: Math.min(1, (performance.now() - start) / milliseconds) });
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [runningKey, milliseconds]);
  return tween.progress;
}
