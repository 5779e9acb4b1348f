import { parseArgs } from 'node:util';

/** Ends the program with a message for the person who ran it. */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Parses the arguments as `parseArgs` does. `--help` and a mistake both print `usage`. */
export function readArguments(usage, options, allowPositionals = false) {
  try {
    const parsed = parseArgs({ options: { ...options, help: { type: 'boolean' } }, allowPositionals });
    if (!parsed.values.help) return parsed;
  } catch (error) {
    fail(`${error.message}\n\n${usage}`);
  }
  console.log(usage);
  process.exit(0);
}

/** The value of a numeric option. */
export function numberOption(values, name, min, max = Infinity) {
  const number = Number(values[name]);
  if (number >= min && number <= max) return number;
  fail(`--${name} takes a number from ${min}${max < Infinity ? ` to ${max}` : ' up'}, not "${values[name]}".`);
}
