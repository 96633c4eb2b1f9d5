import type { ReactNode } from 'react';
import { shortAddress } from '../rules/format';
import { linkTo } from '../state/route';
import { useSession } from '../state/session';

/** An account, by its name in the wallet if it has one, as a link to its locks. */
export function Address({ value }: { value: string }): ReactNode {
  const name = useSession().accounts?.find(({ address }) => address === value)?.name;
  return (
    <a className="address" href={linkTo('locks', value)} title={value}>
      <bdi>{name ?? shortAddress(value)}</bdi>
    </a>
  );
}
