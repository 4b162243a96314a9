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
    const startTime = performance.now();
    let animationFrameId = requestAnimationFrame(function advance(): void {
      setTween({ key: runningKey, progress: Math.min(1, (performance.now() - startTime) / milliseconds) });
      animationFrameId = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(animationFrameId);
  }, [runningKey, milliseconds]);
  return tween.progress;
}
