import { Feature } from '../../generated/prisma/enums.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { mutation } from '../../graphql/writes/mutation.ts';

const FEATURES = Object.values(Feature);

export function featureFlagsSchema(builder: Builder): void {
  rowFields(builder, 'Organization', (t) => ({
    features: t.field({
      description: 'The features that are on. One that is off refuses writes, and hides nothing.',
      type: [enumOf(builder, 'Feature')],
      guard: 'inherited',
      resolve: ({ disabledFeatures }) => FEATURES.filter((feature) => !disabledFeatures.includes(feature)),
    }),
  }));

  mutation(builder, 'setFeature', {
    description: 'Turns a feature on or off for one organization. Its records stay, and stay readable.',
    guard: 'feature_flag:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({
      feature: arg({ type: enumOf(builder, 'Feature'), required: true }),
      enabled: arg.boolean({ required: true }),
    }),
    returns: 'Organization',
    async run(change, organization, { feature, enabled }) {
      const isOff = (one: Feature): boolean =>
        one === feature ? !enabled : organization.disabledFeatures.includes(one);
      const data = { disabledFeatures: FEATURES.filter(isOff) };
      const updated = await change.update('Organization', organization, data);
      change.auditChanged(organization, updated, ['disabledFeatures']);
      return updated;
    },
  });
}
