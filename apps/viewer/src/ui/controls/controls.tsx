import type { Signal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';

type Options<Value> = readonly (readonly [value: Value, text: string])[];

interface Input<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

/** The props that tie a control to a signal. */
export function bind<Value>(state: Signal<Value>): Omit<Input<Value>, 'label'> {
  return {
    value: state.value,
    onChange: (value) => {
      state.value = value;
    },
  };
}

interface GroupProps {
  title: string;
  /** Starts closed, and opens on a click. */
  folded?: boolean;
  /** Stands beside the title. */
  action?: ComponentChildren;
  children: ComponentChildren;
}

export function Group({ title, folded, action, children }: GroupProps): VNode {
  return folded ? (
    <details class="group">
      <summary>{title}</summary>
      <div>{children}</div>
    </details>
  ) : (
    <section class="group">
      <header class="row">
        <h2>{title}</h2>
        {action}
      </header>
      {children}
    </section>
  );
}

export function Toggle({ label, value, onChange }: Input<boolean>): VNode {
  return (
    <label class="toggle">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

export function Search({ label, text }: { label: string; text: Signal<string> }): VNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={text}
      onInput={(event) => {
        text.value = event.currentTarget.value;
      }}
    />
  );
}

export function Segments<Value extends string | undefined>(
  props: Input<Value> & { options: Options<Value> },
): VNode {
  return (
    <fieldset class="segments" aria-label={props.label}>
      {props.options.map(([value, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}

type SelectProps<Value> = Input<Value> & { options: Options<Value> };

/** A `Select` whose label is not shown. */
export function Dropdown<Value>({ label, value, options, onChange }: SelectProps<Value>): VNode {
  return (
    <select
      aria-label={label}
      value={options.findIndex(([option]) => option === value)}
      onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
    >
      {options.map(([, text], index) => (
        <option key={index} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Select<Value>(props: SelectProps<Value>): VNode {
  return (
    <div class="field">
      <span>{props.label}</span>
      <Dropdown {...props} />
    </div>
  );
}

interface NumbersProps extends Input<readonly number[]> {
  /** Names each number, where there are several. */
  parts?: readonly string[];
  step: number;
  positive?: boolean;
}

export function Numbers({ label, value, parts, step, positive, onChange }: NumbersProps): VNode {
  const commit = (input: HTMLInputElement, index: number): void => {
    const typed = input.valueAsNumber;
    if (Number.isFinite(typed) && (typed > 0 || !positive)) onChange(value.with(index, typed));
    else input.valueAsNumber = value[index];
  };
  return (
    <div class="field">
      <span>{label}</span>
      <div class="row">
        {value.map((number, index) => (
          <input
            key={index}
            type="number"
            step={step}
            title={parts?.[index]}
            aria-label={parts ? `${label} ${parts[index]}` : label}
            value={Number(number.toPrecision(5))}
            onChange={(event) => commit(event.currentTarget, index)}
          />
        ))}
      </div>
    </div>
  );
}

interface FileButtonProps {
  label: string;
  class?: string;
  folder?: boolean;
  onPick(files: File[]): void;
}

export function FileButton({ label, folder, onPick, ...rest }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={rest.class} onClick={() => input.current?.click()}>
        <span>{label}</span>
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        {...(folder && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          onPick([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </>
  );
}
