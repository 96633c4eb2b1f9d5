import type { ReactNode } from 'react';
import { parseAddress } from '../../chain/accounts';
import { useChain } from '../../state/chain';
import { useRoute } from '../../state/route';
import { useSession } from '../../state/session';
import { Notice, Page } from '../../ui/layout';
import { AskToConnect } from '../shell/Account';
import { Portfolio } from './Portfolio';

/** The locks of the address in the URL, or else of the chosen account. */
export function Locks(): ReactNode {
  const { ss58 } = useChain();
  const { account } = useSession();
  const { value: named, error } = parseAddress(useRoute().address ?? '', ss58);
  const owner = named ?? account?.address;

  if (error) {
    return (
      <Page title="Locks">
        <Notice tone="bad">{error}</Notice>
      </Page>
    );
  }
  if (!owner) {
    return (
      <Page title="My locks">
        <AskToConnect title="Connect to see your locks">
          Or look up any address from the overview.
        </AskToConnect>
      </Page>
    );
  }
  return <Portfolio key={`${owner} ${account?.address}`} owner={owner} />;
}
