import type { ReactNode } from 'react';
import { formatCount, shortAddress } from '../../rules/format';
import type { Receipt } from '../../rules/receipts';
import { formatDateTime } from '../../rules/time';
import { useChain } from '../../state/chain';
import { latestReceipts, useReceipts } from '../../state/receipts';
import { useStore } from '../../state/store';
import { Amount } from '../../ui/Amount';
import { Badge, Card, Fact, Facts } from '../../ui/layout';
import { usePages } from '../../ui/Pager';

function Entry({ receipt }: { receipt: Receipt }): ReactNode {
  const { native } = useChain();
  const { account, block, blockHash, fee, hash, movements, refusal, signer, time } = receipt;
  return (
    <li className="receipt">
      <div className="title">
        <Badge tone={refusal ? 'bad' : 'good'}>{refusal ? 'Refused' : 'Done'}</Badge>
        <strong>
          <bdi>{receipt.title}</bdi>
        </strong>
        <small>
          {formatDateTime(time)}
          {signer !== account && `, by the proxy ${shortAddress(signer)}`}
        </small>
      </div>
      {refusal && <p className="error">{refusal}</p>}
      <Facts look="columns">
        {movements.map(({ label, amount, token }) => (
          <Fact key={`${label} ${token.symbol}`} name={label}>
            <Amount value={BigInt(amount)} token={token} exact />
          </Fact>
        ))}
        <Fact name="Fee paid">
          <Amount value={BigInt(fee)} token={native} exact />
        </Fact>
        <Fact name="Block">
          <span title={blockHash}>{formatCount(block)}</span>
        </Fact>
      </Facts>
      <p className="note">
        Transaction <code>{hash}</code>
      </p>
    </li>
  );
}

const entries = (receipts: Receipt[]): ReactNode => (
  <ul className="list">
    {receipts.map((receipt) => (
      <Entry key={receipt.hash} receipt={receipt} />
    ))}
  </ul>
);

/** What this browser has signed by an account, or for it. */
export function Receipts({ address }: { address?: string }): ReactNode {
  const [shown, pager] = usePages(useReceipts(address), 'receipts');
  if (shown.length === 0) return null;
  return (
    <Card title="Receipts" lead="Of the transactions that were signed in this browser.">
      {entries(shown)}
      {pager}
    </Card>
  );
}

/** The last order's receipts, above every view until they are dismissed. */
export function LatestReceipts(): ReactNode {
  const receipts = useStore(latestReceipts);
  if (receipts.length === 0) return null;
  return (
    <aside className="card latest" aria-label="Receipt">
      {entries(receipts)}
      <button
        type="button"
        className="close"
        aria-label="Put the receipt away"
        onClick={() => latestReceipts.set([])}
      />
    </aside>
  );
}
