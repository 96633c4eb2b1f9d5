import { useContext, type ReactNode, type SubmitEvent } from 'react';
import type { Order } from '../chain/calls';
import type { Progress } from '../chain/submit';
import { useLive } from '../state/chain';
import { useSession } from '../state/session';
import { useQuote, useSender } from '../state/signing';
import { Amount } from './Amount';
import { CloseContext } from './Dialog';
import { Fact, Facts, Notice } from './layout';

interface Props {
  /** Missing until the fields are right. */
  order?: Order | false;
  /** The button's words. */
  action: string;
  /** What to announce when it has succeeded. */
  done: string;
  /** The `Fact`s that go above the fee. */
  facts?: ReactNode;
  /** What cannot be undone. */
  warning?: ReactNode;
  onDone?: () => void;
  /** The fields. */
  children?: ReactNode;
}

function progressText({ step, number, of }: Progress): string {
  const which = of > 1 ? ` ${number} of ${of}` : '';
  return step === 'signing' ? `Waiting for signature${which}…` : `Sending${which}…`;
}

/** Every transaction goes through this: what it does, what it costs, and what became of it. */
export function SignForm({
  order: given,
  action,
  done,
  facts,
  warning,
  onDone,
  children,
}: Props): ReactNode {
  const { isOnline } = useLive();
  const { account, setChoosing } = useSession();
  const close = useContext(CloseContext);
  const order = given && given.groups.length > 0 ? given : undefined;
  const quote = useQuote(order);
  const { progress, refusal, send } = useSender();
  const isReady = order && isOnline && !progress;

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (!account) return setChoosing(true);
    if (!isReady) return;
    void send(order, done).then((isDone) => isDone && (onDone ?? close)?.());
  }

  const signatures = quote?.calls.length ?? 1;
  return (
    <form className="stack" onSubmit={onSubmit} noValidate>
      {children}
      <Facts look="rows">
        {facts}
        {order && (
          <Fact
            name="Network fee"
            note={
              signatures > 1 && `Too much for one transaction: it takes ${signatures} signatures.`
            }
          >
            {quote === null
              ? 'Not known'
              : quote && (
                  <>
                    up to <Amount value={quote.fee} />
                  </>
                )}
          </Fact>
        )}
      </Facts>
      {warning && (
        <Notice tone="warn">
          <strong>This cannot be undone.</strong> {warning}
        </Notice>
      )}
      {refusal && <Notice tone="bad">{refusal}</Notice>}
      {/* A disabled button would drop the keyboard's focus while the order is on its way. */}
      <button
        className="primary wide"
        disabled={!!account && !isReady && !progress}
        aria-busy={!!progress}
        aria-live="polite"
      >
        {!account
          ? 'Connect a wallet'
          : progress
            ? progressText(progress)
            : isOnline
              ? action
              : 'Waiting for the node…'}
      </button>
    </form>
  );
}
