import { useId, type ReactNode } from 'react';
import type { Progress } from '../../chain/submit';
import { signerOf } from '../../chain/wallets';
import { shortAddress } from '../../rules/format';
import { LiveContext, useLive } from '../../state/chain';
import { request, type Request } from '../../state/signing';
import { useStore } from '../../state/store';
import { Costs, Irreversible } from '../../ui/Costs';
import { useModal } from '../../ui/Dialog';
import { Fact, Facts, Notice } from '../../ui/layout';

const STEPS: Record<Progress['step'], string> = {
  preparing: 'Preparing the transaction',
  teaching: 'Your wallet asks to learn this chain’s calls, so that it can show them in words',
  signing: 'Waiting for your signature',
  sending: 'Sent. Waiting for a block',
};

/** Covers the page while an order is on its way, so that nothing but what is signed is in sight. */
export function LiveRequest(): ReactNode {
  const live = useStore(request);
  return live && <RequestDialog {...live} />;
}

function RequestDialog(request: Request): ReactNode {
  const { account, action, appraisal, facts, live, order, sent, step, subject, warning } = request;
  const { isOnline } = useLive();
  const id = useId();
  const ref = useModal();
  const count = appraisal?.calls.length ?? 1;
  const which = count > 1 ? ` (transaction ${sent + 1} of ${count})` : '';

  return (
    <dialog
      ref={ref}
      className="request"
      role="alertdialog"
      aria-labelledby={id}
      tabIndex={-1}
      onCancel={(event) => event.preventDefault()}
      // A browser lets a second Escape through.
      onClose={() => ref.current?.showModal()}
    >
      <div className="stack">
        <div>
          {subject && <p className="note">{subject}</p>}
          <h2 id={id}>{action}</h2>
        </div>
        <div aria-live="polite">
          {isOnline ? (
            <Notice tone="info">{`${STEPS[step]}${which}…`}</Notice>
          ) : (
            <Notice tone="bad">
              The node is not answering.{' '}
              {step === 'sending'
                ? 'The transaction may have gone through. The page finds out when the node is back.'
                : `This transaction has not been sent${which}.`}
            </Notice>
          )}
        </div>
        {/* The figures stay those of the block at which the button was pressed. */}
        <LiveContext value={live}>
          {request.recap}
          <Facts look="rows">
            {facts}
            <Costs order={order} appraisal={appraisal} />
            <Fact name="Signed by" note={account.proxy && `as a proxy of ${account.name}`}>
              <bdi>{(account.proxy ?? account).name}</bdi>{' '}
              <small>{shortAddress(signerOf(account))}</small>
            </Fact>
          </Facts>
          <Irreversible>{warning}</Irreversible>
        </LiveContext>
        <button type="button" onClick={request.stop}>
          Stop waiting
        </button>
      </div>
    </dialog>
  );
}
