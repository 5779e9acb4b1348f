/** A function that takes nothing and whose result is ignored. */
export type VoidCallback = () => void;

/** A function that is told of a new value. */
export type ValueChanged<T> = (value: T) => void;

/** A class used as a value, where Dart would pass a type argument. Abstract classes count. */
export type ClassOf<T> = abstract new (...args: never[]) => T;
