import { Progress as RadixProgress, Slider as RadixSlider, ToggleGroup } from "radix-ui";
import { type ReactNode, useState } from "react";

interface SliderProps {
  className?: string;
  max: number;
  /** For a screen reader, `label` names the thumb and `text` gives its value in words. */
  thumbs: { value: number; label: string; text: string }[];
  onChange(values: number[]): void;
}

export function Slider({ className = "", max, thumbs, onChange }: SliderProps): ReactNode {
  return (
    <RadixSlider.Root
      className={`slider ${className}`}
      max={Math.max(1, max)}
      value={thumbs.map(({ value }) => value)}
      onValueChange={onChange}
    >
      <RadixSlider.Track className="track">
        <RadixSlider.Range className="range" />
      </RadixSlider.Track>
      {thumbs.map(({ label, text }) => (
        <RadixSlider.Thumb key={label} className="thumb" aria-label={label} aria-valuetext={text} />
      ))}
    </RadixSlider.Root>
  );
}

interface OptionsProps<Value extends string> {
  label: string;
  value: Value;
  /** The text to show for each value. */
  options: Record<Value, string>;
  onChange(value: Value): void;
}

/** A row of buttons, of which exactly one is selected. */
export function ToggleButtons<Value extends string>({
  label,
  value,
  options,
  onChange,
}: OptionsProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      className="toggle-buttons"
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as Value)}
    >
      {Object.entries<string>(options).map(([option, text]) => (
        <ToggleGroup.Item key={option} value={option}>
          {text}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

/** `progress` goes from 0 to 1. If it is undefined, the bar is empty but still takes its space. */
export function Progress({ label, progress }: { label: string; progress: number | undefined }): ReactNode {
  if (progress === undefined) return <div className="progress" />;
  return (
    <RadixProgress.Root className="progress" aria-label={label} value={Math.round(100 * progress)}>
      <RadixProgress.Indicator style={{ width: `${100 * progress}%` }} />
    </RadixProgress.Root>
  );
}

interface IntegerInputProps {
  label: string;
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** Shows whatever is typed, but calls `onChange` only with an integer from `min` to `max`. */
export function IntegerInput({ label, value, min, max, onChange }: IntegerInputProps): ReactNode {
  const [typedText, setTypedText] = useState<string>();
  const isValid = (text: string): boolean => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  const isInvalid = typedText !== undefined && !isValid(typedText);
  return (
    <label className="inline">
      {label}
      <input
        inputMode="numeric"
        value={typedText ?? value}
        aria-invalid={isInvalid}
        onBlur={() => setTypedText(undefined)}
        onChange={({ target }) => {
          setTypedText(target.value);
          if (isValid(target.value)) onChange(Number(target.value));
        }}
      />
      {isInvalid && <span role="alert">{`${min} to ${max}`}</span>}
    </label>
  );
}

/** A native drop-down list, which is compact and works well on a phone. The value "" means that nothing is chosen. */
export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
}: Omit<OptionsProps<Value>, "value"> & { value: Value | "" }): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value as Value)}>
      {value === "" && <option value="">choose…</option>}
      {Object.entries<string>(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
