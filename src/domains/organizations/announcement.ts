import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { contains, from } from '../../graphql/lists/filters.ts';
import { postOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { sendMailing } from '../mail/mailing.ts';

export function announcementSchema(builder: Builder): void {
  modelType(builder, 'Announcement', {
    description: "A notice to an organization's insiders.",
    filters: { title: contains('title'), from: from('createdAt') },
    orders: ['createdAt'],
    defaultOrder: ['createdAt', 'desc'],
    fields: (t, related) => ({
      title: t.exposeString('title', { guard: 'inherited' }),
      text: t.exposeString('text', { guard: 'inherited' }),
      author: related.profile('authorId', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    announcements: related.children('announcements', { description: 'Newest first.', guard: 'announcement:view' }),
  }));

  const AnnouncementInput = builder.inputType('AnnouncementInput', {
    fields: (t) => ({
      title: t.string({ required: true }),
      text: t.string({ required: true }),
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
      const stamp = { organizationId: organization.id, authorId: change.actorId, createdAt: change.now };
      const data = { ...(await change.values('Announcement', input)), ...stamp };
      const mailing = { organizationId: organization.id, eventId: null, subject: data.title, body: data.text };
      if (mail) await sendMailing(change, postOf(context), mailing);
      return change.create('Announcement', data);
    },
  });

  deleteMutation(builder, 'Announcement', { description: 'Deletes an announcement.', guard: 'announcement:send' });
}
