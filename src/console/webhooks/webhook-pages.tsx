import { Plus, RefreshCw } from 'lucide-react';
import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { type Page as Rows, usePage } from '../api/use-page.ts';
import { useQuery } from '../api/use-query.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { useAction } from '../changes/use-action.ts';
import {
  DeleteWebhookDocument,
  type DeliveryFragment,
  NamesDocument,
  PauseWebhookDocument,
  ResendWebhookDeliveryDocument,
  ResumeWebhookDocument,
  WebhookDocument,
  type WebhookFragment,
  WebhooksDocument,
} from '../generated/operations.ts';
import { linkToTab, usePlace } from '../place.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { Facts, NotFound, Page, Section } from '../ui/page.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { PagedTable } from '../ui/table.tsx';
import { count, dotted, titleOf } from '../words/text.ts';
import { moment } from '../words/times.ts';
import { EditWebhook, NewWebhook, ReplaceSecret } from './webhook-dialogs.tsx';
import { ACTIONS, hostOf, PAUSES, PROBLEMS, whatItFollows } from './words.ts';

function State({ webhook }: { webhook: WebhookFragment }): JSX.Element {
  if (webhook.pausedBecause) return <Badge tone="warning">Paused</Badge>;
  const isFailing = webhook.latest?.nodes.some(({ status }) => status !== 'DELIVERED');
  return isFailing ? <Badge tone="bad">Last message not delivered</Badge> : <Badge tone="good">Running</Badge>;
}

export function WebhooksPage(): JSX.Element {
  const { open } = useDialogs();
  const { id, may } = useOrganization();
  const page = usePage(WebhooksDocument, { id }, (data) => nodeOf(data, 'Organization')?.webhooks);
  return (
    <Page
      title="Webhooks"
      lead="A webhook tells another system, such as your bookkeeping, when records change here."
      actions={
        may('webhook:manage') && (
          <Button tone="primary" icon={Plus} onPress={() => open(<NewWebhook />)}>
            New webhook
          </Button>
        )
      }
    >
      <PagedTable
        label="Webhooks"
        page={page}
        empty="There are no webhooks."
        columns={[
          {
            title: 'Receiver',
            cell: (one) => (
              <Named name={hostOf(one)} detail={whatItFollows(one)} href={linkToTab('webhook', { id: one.id })} />
            ),
          },
          { title: 'Author', kind: 'wide', cell: ({ author }) => author.name },
          { title: 'State', cell: (one) => <State webhook={one} /> },
        ]}
      />
    </Page>
  );
}

function WebhookActions({ webhook }: { webhook: WebhookFragment }): JSX.Element {
  const { open } = useDialogs();
  const { busy, run } = useAction();
  const { id, editable, pausedBecause } = webhook;
  const waitsForItsAuthor = pausedBecause === 'BY_MANAGER' || pausedBecause === 'GONE' || pausedBecause === 'RESTORED';
  const pause = (
    <ChangeDialog
      title="Pause this webhook?"
      lead={`What changes while it is paused is never sent. Only ${editable ? 'you' : webhook.author.name} can resume it.`}
      change={changeOf(PauseWebhookDocument, { id })}
      saveLabel="Pause"
      done="The webhook is paused."
    />
  );
  const remove = (
    <ChangeDialog
      title="Delete this webhook?"
      lead="Its deliveries go with it, also those that have not arrived yet."
      danger
      change={changeOf(DeleteWebhookDocument, { id })}
      saveLabel="Delete"
      done="The webhook is deleted."
      onSaved={() => location.assign(linkToTab('webhooks'))}
    />
  );
  return (
    <>
      {editable && waitsForItsAuthor && (
        <Button
          tone="primary"
          isPending={busy}
          onPress={() => run(changeOf(ResumeWebhookDocument, { id }), 'The webhook is running again.')}
        >
          Resume
        </Button>
      )}
      {editable && <Button onPress={() => open(<EditWebhook webhook={webhook} />)}>Edit</Button>}
      <Menu
        label="More actions"
        items={[
          !waitsForItsAuthor && { label: 'Pause', run: () => open(pause) },
          editable && { label: 'Replace secret', run: () => open(<ReplaceSecret webhook={webhook} />) },
          { label: 'Delete', danger: true, run: () => open(remove) },
        ]}
      />
    </>
  );
}

const STATUSES = {
  DELIVERED: ['good', 'Delivered'],
  QUEUED: ['warning', 'Still trying'],
  FAILED: ['bad', 'Given up'],
} as const;

function Outcome({ status, problem, responseStatus, tries, nextTryAt }: DeliveryFragment): JSX.Element {
  const [tone, label] = STATUSES[status];
  return (
    <>
      <Badge tone={tone}>{label}</Badge>
      <span className="detail">
        {dotted(
          problem && PROBLEMS[problem],
          problem === 'REFUSED' && `status ${responseStatus}`,
          count(tries, 'try', 'tries'),
          nextTryAt && `next ${moment(nextTryAt)}`,
        )}
      </span>
    </>
  );
}

function Deliveries({ page, resends }: { page: Rows<unknown, DeliveryFragment>; resends: boolean }): JSX.Element {
  const { busy, run } = useAction();
  const { id: organization } = useOrganization();
  const ids = [...new Set(page.nodes.map(({ nodeId }) => nodeId))];
  const { data } = useQuery(NamesDocument, ids.length > 0 ? { ids, organization } : null, { keepEarlier: true });
  const nameOf = (nodeId: string): string | undefined =>
    data?.names.find(({ id, name }) => id === nodeId && name !== id)?.name;
  return (
    <Section
      title="Deliveries"
      lead="Those of the last 30 days."
      actions={
        <Button icon={RefreshCw} isPending={page.busy} onPress={page.retry}>
          Refresh
        </Button>
      }
    >
      <PagedTable
        label="Deliveries"
        page={page}
        empty="Nothing has been sent."
        columns={[
          {
            title: 'Change',
            cell: ({ type, action, nodeId }) => (
              <Named name={`${titleOf(type)} ${ACTIONS[action]}`} detail={nameOf(nodeId)} />
            ),
          },
          { title: 'When', kind: 'wide', cell: ({ createdAt }) => moment(createdAt) },
          { title: 'Outcome', cell: (one) => <Outcome {...one} /> },
          resends && {
            title: 'Actions',
            kind: 'actions',
            cell: ({ id }) => (
              <Button
                isPending={busy}
                onPress={() => run(changeOf(ResendWebhookDeliveryDocument, { id }), 'It is being sent again.')}
              >
                Send again
              </Button>
            ),
          },
        ]}
      />
    </Section>
  );
}

export function WebhookPage(): JSX.Element {
  const writable = useOrganization().may('webhook:manage');
  const page = usePage(WebhookDocument, { id: usePlace().id ?? '' }, (data) => nodeOf(data, 'Webhook')?.deliveries);
  return (
    <Loaded query={page}>
      {(data) => {
        const webhook = nodeOf(data, 'Webhook');
        if (!webhook) return <NotFound what="webhook" />;
        const { url, author, createdAt, editable, pausedBecause } = webhook;
        return (
          <Page
            title={hostOf(webhook)}
            lead={url}
            back={{ label: 'Webhooks', href: linkToTab('webhooks') }}
            actions={writable && <WebhookActions webhook={webhook} />}
          >
            {pausedBecause && <Notice warning>{PAUSES[pausedBecause]}</Notice>}
            <Facts
              facts={[
                ['State', <State key="state" webhook={webhook} />],
                ['Follows', whatItFollows(webhook)],
                ['Author', author.name],
                ['Created', moment(createdAt)],
              ]}
            />
            {editable ? (
              <Deliveries page={page} resends={writable && !pausedBecause} />
            ) : (
              <Notice>Only its author sees its deliveries.</Notice>
            )}
          </Page>
        );
      }}
    </Loaded>
  );
}
