import { useState, type ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import type { Payout, RewardSettings } from '../../chain/rewards';
import type { Permission } from '../../rules/claims';
import { useChain } from '../../state/chain';
import { useSession } from '../../state/session';
import { Address } from '../../ui/Address';
import { DialogButton } from '../../ui/Dialog';
import { Choice, type Option } from '../../ui/fields';
import { Card, Fact } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';
import { ClaimForm } from './actions/Claim';
import type { Row } from './LockRow';

const PERMISSIONS: Option<Permission>[] = [
  {
    value: 'OwnerOnly',
    title: 'Only the owner',
    text: 'Nobody else can claim or compound for you.',
  },
  {
    value: 'AnyoneMayClaim',
    title: 'Anyone may claim',
    text: 'The tokens go where they would if you had signed.',
  },
  {
    value: 'AnyoneMayCompound',
    title: 'Anyone may compound',
    text: 'The tokens go into your lock, and are locked like the rest.',
  },
  {
    value: 'AnyoneMayDoBoth',
    title: 'Anyone may claim or compound',
    text: 'Whoever comes first decides which.',
  },
];

const titleOf = (permission?: Permission): string | undefined =>
  PERMISSIONS.find(({ value }) => value === permission)?.title;

interface Props {
  owner: string;
  rows: Row[];
  settings: RewardSettings;
}

/** Claiming for all locks at once, and who else may. */
export function Rewards({ owner, rows, settings: { permission, recipient } }: Props): ReactNode {
  const isOwn = useSession().account?.address === owner;
  const able = (payout: Payout): number[] =>
    rows.filter(({ actions }) => actions.includes(payout)).map(({ lock }) => lock.id);
  const who = permission === 'OwnerOnly' ? 'Only the owner may claim' : titleOf(permission);

  return (
    <Card
      title="Rewards"
      lead={
        <>
          Locks earn each week, by their power. {who && `${who}.`}{' '}
          {recipient && (
            <>
              Claims are paid to <Address value={recipient} />.
            </>
          )}
        </>
      }
      aside={
        <>
          <DialogButton
            label="Claim all"
            title="Claim all rewards"
            hidden={able('claim').length === 0}
          >
            <ClaimForm payout="claim" owner={owner} ids={able('claim')} />
          </DialogButton>
          <DialogButton
            label="Compound all"
            title="Compound all rewards"
            hidden={able('compound').length === 0}
          >
            <ClaimForm payout="compound" owner={owner} ids={able('compound')} />
          </DialogButton>
          {isOwn && permission && (
            <DialogButton
              label="Who may claim"
              title="Let others claim for you"
              needs="Rewards.set_claim_permission"
            >
              <PermissionForm current={permission} />
            </DialogButton>
          )}
        </>
      }
    />
  );
}

function PermissionForm({ current }: { current: Permission }): ReactNode {
  const { has } = useChain();
  const options = has.compounding ? PERMISSIONS : PERMISSIONS.slice(0, 2);
  const [type, setType] = useState(current);
  const permission = { type, value: undefined };
  return (
    <SignForm
      order={type !== current && orderOf(call('Rewards', 'set_claim_permission', { permission }))}
      action="Save"
      done="Your claim permission is saved."
      facts={<Fact name="Who may claim">{titleOf(type)}</Fact>}
    >
      <p className="muted">
        A friend or a bot can then do the weekly work for all your locks. They pay the fee, and get
        none of the tokens. A small deposit is held while others are allowed.
      </p>
      <Choice label="Permission" options={options} value={type} onChange={setType} />
    </SignForm>
  );
}
