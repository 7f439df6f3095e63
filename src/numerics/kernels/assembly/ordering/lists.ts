// Lists and records for the ordering, taken one after another from room that the caller has set aside.
import { bytes, integerAt, setInteger } from '../memory';

@unmanaged export class List {
  @inline @operator('[]') get(index: i32): i32 {
    return integerAt(changetype<usize>(this), index);
  }

  @inline @operator('[]=') set(index: i32, value: i32): void {
    setInteger(changetype<usize>(this), index, value);
  }
}

let top: usize = 0;
let limit: usize = 0;

export function setRoom(address: i32, doubles: i32): void {
  top = bytes(address);
  limit = bytes(address + doubles);
}

/** Room for `count` integers, as they were left. */
export function take(count: i32): usize {
  const address = top;
  top += bytes((count + 1) >> 1);
  if (top > limit) unreachable();
  return address;
}

export function newList(length: i32, value: i32 = 0): List {
  const list = changetype<List>(take(length));
  for (let k = 0; k < length; k++) list[k] = value;
  return list;
}

@inline export function listAt(address: i32): List {
  return changetype<List>(bytes(address));
}

@inline export function newRecord<T>(): T {
  return changetype<T>(take(<i32>offsetof<T>() >> 2));
}
