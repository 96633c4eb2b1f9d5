import type { ReactNode } from 'react';
import { readReap } from '../../../chain/parting';
import { useRead } from '../../../state/chain';
import { Amount } from '../../../ui/Amount';
import { Fact } from '../../../ui/layout';
import type { FormProps } from './Change';
import { PartingForm } from './PartingForm';

export function Reap({ lock }: FormProps): ReactNode {
  const reap = useRead(readReap, lock.id, lock.owner);
  return (
    <PartingForm
      lock={lock}
      last={reap.data}
      deposit={-lock.deposit}
      action="Take deposit back"
      done={`Took back the deposit of lock #${lock.id}.`}
      facts={
        <>
          <Fact name="Deposit">
            <Amount value={lock.deposit} exact />
          </Fact>
          {lock.feeDue > 0n && (
            <Fact name="Exit fee still due" note="It must have thawed">
              <Amount value={lock.feeDue} />
            </Fact>
          )}
        </>
      }
      warning="The lock is deleted. What it earned then leaves History and its CSV, so download that first if you keep records."
      verb="Give up"
    />
  );
}
