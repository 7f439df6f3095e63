/** The props that tie a field to a value. */
import type { Stiffness } from '../../model/types';

interface Bound<Value> {
  value: Value | undefined;
  onCommit(value: Value): void;
  onClear?(): void;
  placeholder?: string;
}

type Binder<Own> = <Key extends keyof Own>(key: Key, placeholder?: string) => Bound<Exclude<Own[Key], undefined>>;

/** An optional field is left out, never set to `undefined`. */
export function without<Own extends object>(owner: Own, key: keyof Own): Own {
  const { [key]: _, ...rest } = owner;
  return rest as Own;
}

/** The value that several things have, if they agree. */
export function shared<Value>(values: Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** Sets a property, or takes it out of a draft. */
export function assign<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key] | undefined): void {
  if (value === undefined) delete owner[key];
  else owner[key] = value;
}

/** For a value that may be left out, which the placeholder then explains. */
export function optional<Value>(
  value: Value | undefined,
  set: (value?: Value) => void,
  placeholder = 'None',
): Bound<Value> {
  return { value, placeholder, onCommit: set, onClear: () => set() };
}

/** For a spring, whose empty field means rigid. */
export function springOrRigid(value: Stiffness, set: (value: Stiffness) => void): Bound<number> {
  return optional(value === 'fixed' ? undefined : value, (next) => set(next ?? 'fixed'), 'Rigid');
}

/** Binds the properties of one object. Given a placeholder, a property may be left out. */
export function fieldsOf<Own extends object>(owner: Own, onChange: (owner: Own) => void): Binder<Own> {
  return <Key extends keyof Own>(key: Key, placeholder?: string) => {
    const value = owner[key] as Exclude<Own[Key], undefined> | undefined;
    const set = (next?: Own[Key]): void =>
      onChange(next === undefined ? without(owner, key) : { ...owner, [key]: next });
    return placeholder ? optional(value, set, placeholder) : { value, onCommit: set };
  };
}
