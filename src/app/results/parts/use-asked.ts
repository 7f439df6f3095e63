import { useEffect, useRef, useState } from 'react';
import type { CallInputs, CallName, CallOutput } from '../../../worker/calls/table';
import { notify } from '../../store/notice';
import type { Answer } from '../../store/results';
import { ask } from '../../store/solver';

export interface Asked<Reply> {
  /** The last reply, which stays until the next so that nothing flickers. */
  reply: Reply | null;
  /** Whether it belongs to this very answer, and to the load case on show. */
  current: boolean;
}

/**
 * Asks the worker whenever the answer or the inputs change. One question is out at a time and only the latest waits,
 * so a moving pointer builds no queue. Previews are too rough to be asked about, and `null` asks nothing.
 */
export function useAsked<Name extends CallName>(
  answer: Answer,
  name: Name,
  inputs: CallInputs<Name> | null,
): Asked<CallOutput<Name>> {
  const [last, setLast] = useState<{ owner: string; reply: CallOutput<Name> | null } | null>(null);
  const queue = useRef<{ busy: boolean; next?: () => Promise<void> }>({ busy: false });
  const owner = `${answer.id} ${answer.result.cases ? answer.picture.state : ''}`;
  // A check changes the accuracy that comes with a reply.
  const question = inputs && JSON.stringify([owner, name, inputs, Boolean(answer.check)]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `question` stands for them all
  useEffect(() => {
    const line = queue.current;
    line.next = async (): Promise<void> => {
      if (!inputs) setLast(null);
      else if (!answer.preview) setLast({ owner, reply: await ask(answer, name, ...inputs) });
    };
    async function drain(): Promise<void> {
      line.busy = true;
      for (let next = line.next; next; next = line.next) {
        line.next = undefined;
        await next().catch((error: Error) => {
          setLast(null);
          notify(`Some results could not be worked out (${error.message}).`);
        });
      }
      line.busy = false;
    }
    if (!line.busy) drain();
    return () => {
      line.next = undefined;
    };
  }, [question]);

  return { reply: inputs ? (last?.reply ?? null) : null, current: last?.owner === owner };
}
