/** Turns zod's list of issues into the one sentence that helps most. */
import type * as z from 'zod/mini';
import { PlateError } from '../failure';
import { nearestName, quote } from '../nearest';

type Issue = z.core.$ZodIssue;

function isWrongKindOfValue(issues: Issue[], value: unknown): boolean {
  return issues.some((issue) => {
    if (issue.path.length > 0) return false;
    if (issue.code === 'invalid_union') return issue.errors.every((branch) => isWrongKindOfValue(branch, value));
    return issue.code === 'invalid_type' || (issue.code === 'invalid_value' && typeof value !== 'string');
  });
}

function countFaults(issues: Issue[]): number {
  return issues.reduce((sum, issue) => sum + (issue.code === 'unrecognized_keys' ? 2 * issue.keys.length : 1), 0);
}

function valueAt(root: unknown, path: PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);
}

/** The issue to report, with its path from `root`. In a union, it comes from the branch that was most likely meant. */
function chooseIssue(issues: Issue[], root: unknown): Issue {
  const [first] = issues;
  // A misspelt field also shows up as a missing one, and the misspelling is the cause.
  const parent = first.path.slice(0, -1).join('.');
  const misspelt = (issue: Issue): boolean => issue.code === 'unrecognized_keys' && issue.path.join('.') === parent;
  const value = valueAt(root, first.path);
  const cause = value === undefined ? issues.find(misspelt) : undefined;
  if (cause) return cause;
  if (first.code !== 'invalid_union') return first;
  const [branch] = first.errors
    .filter((each) => !isWrongKindOfValue(each, value))
    .sort((a, b) => countFaults(a) - countFaults(b));
  if (!branch) return first;
  const inner = chooseIssue(branch, value);
  const ownWords = inner.code === 'invalid_value' && inner.path.length === 0 && inner.values.length === 1;
  return ownWords ? first : { ...inner, path: [...first.path, ...inner.path] };
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function hintForText(value: string, expected: string): string {
  const choices = [...expected.matchAll(/"([^"]+)"/g)].map((match) => match[1]);
  const nearest = choices.length > 0 ? nearestName(value, choices) : undefined;
  if (nearest?.close && nearest.name !== value) {
    const onlyCase = nearest.name.toLowerCase() === value.toLowerCase();
    return `: ${onlyCase ? 'capitals matter, so write' : 'did you mean'} ${quote(nearest.name)}${onlyCase ? '' : '?'}`;
  }
  const looksNumeric = /^\s*[-+]?[\d.]/.test(value);
  return looksNumeric ? ': write numbers in SI with a decimal point, and without quotes or units' : '';
}

function predicate(issue: Issue, value: unknown): string {
  if (issue.code === 'custom' || issue.code === 'unrecognized_keys') return issue.message;
  if (value === undefined) return `is missing: give ${issue.message}`;
  const hint = typeof value === 'string' ? hintForText(value, issue.message) : '';
  return `is ${describeValue(value)}, but must be ${issue.message}${hint}`;
}

export function explain(issues: Issue[], input: unknown): PlateError {
  const issue = chooseIssue(issues, input);
  const keys = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0].slice(0, 60)] : issue.path;
  const path = keys.join('.');
  const sentence = `${path || 'The model'} ${predicate(issue, valueAt(input, issue.path))}`;
  const code = (issue.code === 'custom' && issue.params?.code) || 'invalid-model';
  return new PlateError(code, sentence.endsWith('?') ? sentence : `${sentence}.`, { path: path || undefined });
}
