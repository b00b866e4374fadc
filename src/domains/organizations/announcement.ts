import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { inputOf } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { sendMailing } from '../mail/mailing.ts';

export const announcementTable = table('Announcement', {
  description: "A notice to an organization's insiders.",
  collection: 'announcements',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    author: f.profile({ write: false, erasure: 'kept', told: 'theirs' }),
    title: f.title(),
    text: f.text(),
    createdAt: f.stamp(),
  }),
  filters: ['title', { from: 'createdFrom' }],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: { 'Organization.announcements': { description: 'Newest first.', read: 'announcement:view' } },
  file: { identity: [] },
  delete: { description: 'Deletes an announcement.', guard: 'announcement:send' },
});

export function announcementSchema(builder: Builder): void {
  const AnnouncementInput = inputOf(builder, announcementTable, 'create', {
    name: 'AnnouncementInput',
    more: (t) => ({
      mail: t.boolean({ description: 'Also mails it to each member who may read it, where mail is set up.' }),
    }),
  });

  mutation(builder, 'sendAnnouncement', {
    description: 'Posts an announcement to an organization.',
    guard: 'announcement:send',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ input: arg({ type: AnnouncementInput, required: true }) }),
    returns: 'Announcement',
    async run(change, organization, { input: { mail, ...input } }, _type, context) {
      const stamp = { organizationId: organization.id, authorId: change.actorId };
      const data = { ...(await change.values('Announcement', input)), ...stamp };
      const mailing = { organizationId: organization.id, eventId: null, subject: data.title, body: data.text };
      if (mail) await sendMailing(change, mailerOf(context), mailing);
      return change.create('Announcement', data);
    },
  });
}
