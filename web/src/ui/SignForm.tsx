import { useContext, type ReactNode, type SubmitEvent } from 'react';
import type { Order, Refused } from '../chain/calls';
import { proxyMay } from '../rules/proxies';
import { useLive } from '../state/chain';
import { useSession } from '../state/session';
import { useAppraisal, useSender } from '../state/signing';
import { Costs, Irreversible } from './Costs';
import { DialogContext } from './Dialog';
import { Facts, Notice } from './layout';

interface Props {
  /** Missing until the fields are right. */
  order?: Order | false;
  /** The button's words. */
  action: string;
  /** What to announce when it has succeeded. */
  done: string;
  /** The `Fact`s that go above the fee. They stay in sight while the wallet is open. */
  facts?: ReactNode;
  /** What the fields say, for the request that covers them, if the facts do not repeat it. */
  recap?: ReactNode;
  /** What cannot be undone. */
  warning?: ReactNode;
  onDone?: () => void;
  /** Called if the order got into a block, and failed there. */
  onRefused?: (refusal: Refused) => void;
  /** The fields. */
  children?: ReactNode;
}

/** Every transaction goes through this: what it does, what it costs, and what became of it. */
export function SignForm(props: Props): ReactNode {
  const { action, done, facts, recap, warning, onDone, onRefused, children } = props;
  const { isOnline } = useLive();
  const { account, setChoosing } = useSession();
  const dialog = useContext(DialogContext);
  const order = props.order && props.order.groups.length > 0 ? props.order : undefined;
  const appraisal = useAppraisal(order);
  const { isBusy, refusal, send } = useSender(onRefused);

  const proxy = account?.proxy?.type;
  const isForbidden = order?.groups
    .flat()
    .some(({ type, value }) => !proxyMay(proxy, `${type}.${value.type}`));
  const problem = isForbidden ? `A ${proxy} proxy may not do this.` : appraisal?.problem;
  const alert = isBusy ? undefined : (refusal ?? problem);
  const isReady = order && isOnline && !problem && !isBusy;

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (!account) return setChoosing(true);
    if (!isReady) return;
    void send({ order, subject: dialog?.title, action, done, recap, facts, warning }).then(
      (isDone) => isDone && (onDone ?? dialog?.close)?.(),
    );
  }

  return (
    <form className="stack" onSubmit={onSubmit} noValidate>
      {children}
      <div className="stack sign-foot">
        <Facts look="rows">
          {facts}
          {order && <Costs order={order} appraisal={appraisal} />}
        </Facts>
        <Irreversible>{warning}</Irreversible>
        {!alert && appraisal?.caution && <Notice tone="warn">{appraisal.caution}</Notice>}
        {alert && <Notice tone="bad">{alert}</Notice>}
        {/* A disabled button could not take the keyboard's focus back after the request. */}
        <button
          className="primary wide"
          disabled={!!account && !isReady && !isBusy}
          aria-busy={isBusy}
          aria-live="polite"
        >
          {!account ? 'Connect a wallet' : isOnline ? action : 'Waiting for the node…'}
        </button>
      </div>
    </form>
  );
}
