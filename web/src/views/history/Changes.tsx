import type { ReactNode } from 'react';
import { describeTerms } from '../../rules/describe';
import type { Change } from '../../rules/history';
import { formatDate, formatDateTime } from '../../rules/time';
import { useChain } from '../../state/chain';
import { Amount } from '../../ui/Amount';
import { Card } from '../../ui/layout';
import { usePages } from '../../ui/Pager';
import { Table } from '../../ui/Table';

export function Changes({ changes, subject }: { changes: Change[]; subject: string }): ReactNode {
  const { escrow } = useChain();
  const [shown, pager] = usePages(changes, 'changes', subject);
  return (
    <Card
      title="Changes"
      lead="A lock takes its past with it: to a new owner, or out of this list once its deposit is taken back."
    >
      <div className="changes">
        <Table caption="Changes" bare columns={['Date', 'Change', 'Tokens', 'Locked after']}>
          {shown.map(({ lock, time, what, moved, amount, terms }) => (
            <tr key={`${lock} ${time}`}>
              <th scope="row" title={formatDateTime(time)}>
                {formatDate(time)}
              </th>
              <td>
                Lock #{lock}: {what}
                {terms.type !== 'Closed' && (
                  <small>{describeTerms({ ...escrow, now: time }, terms)}</small>
                )}
              </td>
              <td>
                {moved !== 0n && (
                  <>
                    {moved > 0n ? '+' : '−'}
                    <Amount value={moved > 0n ? moved : -moved} />
                  </>
                )}
              </td>
              <td>
                <Amount value={amount} />
              </td>
            </tr>
          ))}
        </Table>
      </div>
      {pager}
    </Card>
  );
}
