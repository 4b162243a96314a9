import { useEffect, useState } from "react";

/** Goes from 0 to 1 each time that `key` changes; at once for those who ask for less motion. */
export function useTween(key: string, milliseconds: number): number {
  const [tween, setTween] = useState({ key, progress: 1 });
  if (tween.key !== key)
    setTween({ key, progress: Number(matchMedia("(prefers-reduced-motion: reduce)").matches) });
  const running = tween.progress < 1 ? tween.key : undefined;
  useEffect(() => {
    if (running === undefined) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance(): void {
      setTween({ key: running, progress: Math.min(1, (performance.now() - start) / milliseconds) });
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [running, milliseconds]);
  return tween.progress;
}
