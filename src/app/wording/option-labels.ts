/** The labels of the methods' options. Their table brings the solver with it, so it loads only once a model names a method. */
import type { Method } from '../../engine/method';
import { pageStore } from '../store/scopes';

export const useMethods = pageStore<{ methods: Method[] }>(() => ({ methods: [] }));

export async function loadOptionLabels(): Promise<void> {
  const { METHODS } = await import('../../engine/methods/table');
  if (useMethods.getState().methods !== METHODS) useMethods.setState({ methods: METHODS });
}

export function optionLabel(key: string, methodName?: string): string | undefined {
  const owners = useMethods.getState().methods.filter(({ options }) => Object.hasOwn(options, key));
  return (owners.find(({ name }) => name === methodName) ?? owners[0])?.options[key].label;
}
