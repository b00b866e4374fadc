import { Plus } from 'lucide-react';
import { type JSX, useState } from 'react';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { useMay } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  CreateTicketTierDocument,
  DeleteTicketTierDocument,
  type EventDetailsFragment,
  type TicketAudience,
  TicketTiersDocument,
  type TierLineFragment,
  UpdateTicketTierDocument,
} from '../generated/operations.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Row, SelectField, TextField, useForm } from '../ui/fields.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { Notice, Problem } from '../ui/states.tsx';
import { PagedTable } from '../ui/table.tsx';
import { TimeField } from '../ui/time-field.tsx';
import { count, dotted, number } from '../words/text.ts';
import { fromWallTime, momentAt, OWN_ZONE, toWallTime } from './event-times.ts';
import { currencyChoices, fromTyped, money, toTyped } from './prices.ts';

const AUDIENCES: Readonly<Record<TicketAudience, string>> = {
  PUBLIC: 'Anybody',
  MEMBERS: 'Members',
  INVITED: 'Invited guests',
  INVITED_AND_MEMBERS: 'Members and invited guests',
};

function TierEditor({ event, tier }: { event: EventDetailsFragment; tier?: TierLineFragment }): JSX.Element {
  const zone = event.effectiveTimeZone ?? OWN_ZONE;
  const form = useForm({
    name: tier?.name ?? '',
    description: tier?.description ?? '',
    price: tier ? toTyped(tier.price, tier.currency) : '',
    currency: tier?.currency ?? 'EUR',
    quantity: String(tier?.quantity ?? ''),
    purchasableBy: tier?.purchasableBy ?? 'PUBLIC',
    salesStart: toWallTime(tier?.salesStart, zone),
    salesEnd: toWallTime(tier?.salesEnd, zone),
  });
  const inputOf = (values: typeof form.values) => {
    const price = Number(fromTyped(values.price, values.currency));
    return {
      ...values,
      description: values.description || null,
      price,
      currency: price > 0 ? values.currency : null,
      quantity: values.quantity ? Number(values.quantity) : null,
      salesStart: fromWallTime(values.salesStart, zone),
      salesEnd: fromWallTime(values.salesEnd, zone),
    };
  };
  const { name, currency } = form.values;
  const price = fromTyped(form.values.price, currency);
  const changes = form.changes(inputOf);
  // A new price goes with the currency that the form shows, also where none was stored.
  const input = 'price' in changes ? { ...changes, currency: inputOf(form.values).currency } : changes;
  const change = tier
    ? changeOf(UpdateTicketTierDocument, { id: tier.id, input })
    : changeOf(CreateTicketTierDocument, { event: event.id, input: inputOf(form.values) });
  const sold = tier?.sold.totalCount ?? 0;
  return (
    <ChangeDialog<unknown>
      title={tier ? `Edit ${tier.name}` : 'New kind of ticket'}
      change={name.trim() && typeof price === 'number' ? change : null}
      done={`${name} is saved.`}
    >
      <TextField label="Name" {...form.bind('name')} />
      <TextField label="Description" hint="Guests read it, so it can say how to pay." {...form.bind('description')} />
      <Row>
        <TextField label="Price" inputMode="decimal" hint="Leave empty if it is free." {...form.bind('price')} />
        <SelectField label="Currency" choices={currencyChoices(currency)} {...form.bind('currency')} />
      </Row>
      {typeof price === 'string' && <Problem message={price} />}
      <Row>
        <SelectField label="Sold to" choices={AUDIENCES} {...form.bind('purchasableBy')} />
        <TextField label="How many" type="number" min={0} hint="Leave empty for no limit." {...form.bind('quantity')} />
      </Row>
      <Row>
        <TimeField label="Sale starts" zone={zone} {...form.bind('salesStart')} />
        <TimeField label="Sale ends" zone={zone} {...form.bind('salesEnd')} />
      </Row>
      {sold > 0 && 'currency' in input && <Notice>The old price stays for the {count(sold, 'ticket')} sold.</Notice>}
    </ChangeDialog>
  );
}

/** A tier that has tickets is kept for their sake, and only its sale ends. */
function WithdrawTier({ tier: { id, name, issued, salesStart } }: { tier: TierLineFragment }): JSX.Element {
  // A minute back, so that the sale has ended even where this device's clock is a little fast.
  const [salesEnd] = useState(() => new Date(Date.now() - 60_000).toISOString());
  const input = { salesEnd, ...(salesStart && salesStart > salesEnd && { salesStart: null }) };
  const isUnused = issued.totalCount === 0;
  return (
    <ChangeDialog<unknown>
      title={`Withdraw ${name}`}
      lead={isUnused ? 'Nobody has one, so it is deleted.' : 'Its sale ends now. Those who have one keep it.'}
      change={isUnused ? changeOf(DeleteTicketTierDocument, { id }) : changeOf(UpdateTicketTierDocument, { id, input })}
      saveLabel="Withdraw"
      danger
      done={`${name} is withdrawn.`}
    />
  );
}

const saleHasEnded = ({ salesEnd }: TierLineFragment): boolean => salesEnd !== null && new Date(salesEnd) < new Date();

/** The event's capacity limits every tier. */
function leftOf(tier: TierLineFragment, { placesLeft }: EventDetailsFragment): string {
  if (saleHasEnded(tier)) return 'Sale ended';
  if (placesLeft === 0) return 'None, the event is full';
  const left = Math.min(tier.remaining ?? Infinity, placesLeft ?? Infinity);
  return left === Infinity ? 'No limit' : number(left);
}

export function TicketTiers({ event }: { event: EventDetailsFragment }): JSX.Element {
  const { open } = useDialogs();
  const page = usePage(TicketTiersDocument, { id: event.id }, (data) => nodeOf(data, 'Event')?.ticketTiers);
  const manages = useMay()('ticket:manage', event);
  const detailOf = ({ purchasableBy, salesStart: start }: TierLineFragment): string =>
    dotted(AUDIENCES[purchasableBy], start && new Date(start) > new Date() && `from ${momentAt(event, start)}`);
  const menuOf = (tier: TierLineFragment): JSX.Element => (
    <Menu
      label={`Change ${tier.name}`}
      items={[
        { label: 'Edit', run: () => open(<TierEditor event={event} tier={tier} />) },
        (!saleHasEnded(tier) || tier.issued.totalCount === 0) && {
          label: 'Withdraw',
          danger: true,
          run: () => open(<WithdrawTier tier={tier} />),
        },
      ]}
    />
  );
  return (
    <>
      {manages && (
        <div className="actions">
          <Button icon={Plus} onPress={() => open(<TierEditor event={event} />)}>
            New kind of ticket
          </Button>
        </div>
      )}
      <PagedTable
        label="Kinds of ticket"
        page={page}
        empty="No tickets are on sale for this event."
        columns={[
          { title: 'Name', cell: (tier) => <Named name={tier.name} detail={detailOf(tier)} /> },
          { title: 'Price', cell: ({ price, currency }) => (price > 0 ? money(price, currency) : 'Free') },
          manages && { title: 'Sold', kind: 'wide', cell: ({ sold }) => number(sold.totalCount) },
          { title: 'Left', cell: (tier) => leftOf(tier, event) },
          manages && { title: 'Actions', kind: 'actions', cell: menuOf },
        ]}
      />
    </>
  );
}
