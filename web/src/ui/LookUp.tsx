import type { ReactNode } from 'react';
import { useAddress } from '../state/fields';
import { navigate, type View } from '../state/route';
import { Field } from './fields';
import { Card } from './layout';

/** Opens `view` for an address that is typed. */
export function LookUp({ view, lead }: { view: View; lead: string }): ReactNode {
  const address = useAddress();
  return (
    <Card title="Look up an account" lead={lead}>
      <form
        className="lookup"
        onSubmit={(event) => {
          event.preventDefault();
          if (address.value) navigate(view, address.value);
        }}
      >
        <Field label="Address" input={address} placeholder="Paste an address" bare />
        <button disabled={!address.value}>Look up</button>
      </form>
    </Card>
  );
}
