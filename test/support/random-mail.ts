/** No data file holds queued mail or webhooks' deliveries, so this adds some of each kind to a database that has `randomData` in it. */
export async function queueRandomMail(db, { organizations, events, emailInvitations, webhooks }) {
  const [{ id: organizationId, owner: authorId }] = organizations;
  const text = await db.mailText.create({ data: { organizationId, authorId, subject: 'News', body: 'We sing.' } });
  const email = 'nia@example.org';
  const code = await db.signInCode.create({ data: { hash: 'a hash', email, emailKey: email, expiresAt: new Date() } });
  const mails = [
    { kind: 'ANNOUNCEMENT', organizationId, textId: text.id },
    { kind: 'SIGN_IN', signInCodeId: code.id },
    ...organizations.map(({ id }) => ({ kind: 'ANNOUNCEMENT', organizationId: id })),
    ...events.map(({ id, organization }) => ({ kind: 'ATTENDEES', organizationId: organization, eventId: id })),
    ...emailInvitations.map(({ id, organization, event = null }) => ({
      kind: 'INVITATION',
      organizationId: organization,
      eventId: event,
      invitationId: id,
    })),
  ];
  await db.outgoingMail.createMany({
    data: mails.map((mail) => ({ ...mail, language: 'en', sendAt: new Date(), attempts: 1 })),
  });
  const settled = { action: 'CREATED', rowKey: 'gone', changed: [], status: 'FAILED', sendAt: new Date() };
  await db.webhookDelivery.createMany({
    data: webhooks.flatMap(({ id: webhookId, organization, type }) =>
      [0, 1].map((tries) => ({ ...settled, organizationId: organization, webhookId, type, tries })),
    ),
  });
}
