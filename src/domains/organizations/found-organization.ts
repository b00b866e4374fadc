import type { Change } from '../../graphql/writes/change.ts';
import type { Row } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';

type Founding = Pick<Row<'Organization'>, 'name' | 'ownerId'> & Partial<Row<'Organization'>>;

/** Creates an organization, and opens its audit log with who owns it. */
export async function foundOrganization(change: Change, data: Founding): Promise<Row<'Organization'>> {
  const organization = await change.create('Organization', data);
  change.audit({
    organizationId: organization.id,
    target: formatId('Organization', organization.id),
    subjectId: organization.ownerId,
    after: { owner: formatId('User', organization.ownerId), visibility: organization.visibility },
  });
  return organization;
}
