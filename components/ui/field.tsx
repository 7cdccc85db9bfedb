'use client';

import { type ComponentProps, type ReactNode, useId } from 'react';

interface FieldWords {
  label: ReactNode;
  hint?: ReactNode;
  /** Names the cause and the way out. */
  error?: string;
  className?: string;
}

type ControlProps = Pick<ComponentProps<'input'>, 'id' | 'aria-describedby' | 'aria-invalid'>;

/** A label, a control, and the hint and error that describe it. */
export function Field({
  label,
  hint,
  error,
  className = '',
  children,
}: FieldWords & { children: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={`min-w-0 space-y-1 ${className}`}>
      <label htmlFor={id} className="block font-bold text-sm">
        {label}
      </label>
      {children({
        id,
        'aria-describedby': hint || error ? `${id}-help` : undefined,
        'aria-invalid': error ? true : undefined,
      })}
      {(hint || error) && (
        <div id={`${id}-help`} className="space-y-1">
          {error && (
            <p role="alert" className="font-bold text-danger text-sm">
              {error}
            </p>
          )}
          {hint && <p className="text-muted text-xs">{hint}</p>}
        </div>
      )}
    </div>
  );
}

interface Valued {
  value: string;
  onChange: (value: string) => void;
}

type TextFieldProps = FieldWords & Valued & Omit<ComponentProps<'input'>, keyof Valued> & { unit?: string };

export function TextField({ label, hint, error, className, unit, onChange, ...input }: TextFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={error} className={className}>
      {(control) => (
        <div className="flex items-center gap-2">
          <input
            autoComplete="off"
            {...input}
            {...control}
            onChange={(event) => onChange(event.target.value)}
            className={`control min-w-0 ${input.inputMode === 'decimal' || unit ? 'text-right' : ''}`}
          />
          {unit && <span className="shrink-0 text-muted text-sm">{unit}</span>}
        </div>
      )}
    </Field>
  );
}

/** Keeps the text as typed, full-width digits and commas included; read it with `parseNumber`. */
export function NumberField(props: TextFieldProps): ReactNode {
  return <TextField inputMode="decimal" maxLength={20} {...props} />;
}

type SelectFieldProps = FieldWords & Valued & Omit<ComponentProps<'select'>, keyof Valued>;

export function SelectField({ label, hint, error, className, onChange, ...select }: SelectFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={error} className={className}>
      {(control) => (
        <select
          {...select}
          {...control}
          onChange={(event) => onChange(event.target.value)}
          className="control truncate"
        />
      )}
    </Field>
  );
}
