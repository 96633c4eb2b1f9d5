import type { ReactNode } from 'react';
import { parseAddress } from '../../chain/accounts';
import { useChain } from '../../state/chain';
import { useRoute } from '../../state/route';
import { useSession } from '../../state/session';
import { Address } from '../../ui/Address';
import { Notice, Page } from '../../ui/layout';
import { LookUp } from '../../ui/LookUp';
import { Receipts } from '../receipts/Receipts';
import { AskToConnect } from '../shell/Account';
import { Statement } from './Statement';

/** The past of the address in the URL, or else of the chosen account. */
export function History(): ReactNode {
  const { ss58 } = useChain();
  const { account } = useSession();
  const { value: owner = account?.address, error } = parseAddress(useRoute().address ?? '', ss58);

  return (
    <Page
      title="History"
      lead={
        owner &&
        !error && (
          <>
            What the locks of <Address value={owner} /> earned, and how they changed.
          </>
        )
      }
    >
      {error ? (
        <Notice tone="bad">{error}</Notice>
      ) : owner ? (
        <>
          <Statement key={owner} owner={owner} />
          <Receipts address={owner} />
        </>
      ) : (
        <AskToConnect title="Connect to see your history">Or look up any address.</AskToConnect>
      )}
      <LookUp view="history" lead="See the history of any address. It needs no wallet." />
    </Page>
  );
}
