import { useInfiniteQuery } from '@tanstack/react-query';
import { ChevronsUpDown, X } from 'lucide-react';
import { type JSX, use, useState } from 'react';
import * as Aria from 'react-aria-components';
import { problemOf } from '../api/request.ts';
import type { Counted } from '../api/use-page.ts';
import { useAsker } from '../api/use-query.ts';
import { dotted, shortKey } from '../words/text.ts';
import type { Bound } from './fields.tsx';
import { useDebounced } from './use-debounced.ts';

export interface Option {
  readonly id: string;
  readonly name: string;
  /** What tells it from others of that name. */
  readonly detail?: string | null | undefined;
}

export interface Found {
  readonly options: readonly Option[];
  /** Where the search goes on. Null at its end. */
  readonly next: string | null;
}

/** A search on the server. */
export interface Source {
  readonly key: readonly unknown[];
  find(search: string | undefined, after: string | null): Promise<Found>;
}

export function foundIn<Node>(
  connection: Omit<Counted<Node>, 'totalCount'> | null | undefined,
  toOption: (node: Node) => Option,
): Found {
  const { hasNextPage, endCursor = null } = connection?.pageInfo ?? {};
  return { options: connection?.nodes.map(toOption) ?? [], next: hasNextPage ? endCursor : null };
}

export interface PickerProps extends Bound<Option | null> {
  readonly label: string;
  readonly placeholder?: string;
  /** In a toolbar, the placeholder stands for the label. */
  readonly compact?: boolean;
}

/** Adds its key to an option that would otherwise read the same as another. */
function toldApart(options: readonly Option[]): Option[] {
  return options.map((one) =>
    options.some(({ id, name, detail }) => id !== one.id && name === one.name && detail === one.detail)
      ? { ...one, detail: dotted(one.detail, shortKey(one.id)) }
      : one,
  );
}

const UNDECIDED = 'Pick one from the list, or empty the field.';

/** A click opens the list, and typing replaces what was chosen. */
function SearchInput({ placeholder }: { placeholder: string }): JSX.Element {
  const state = use(Aria.ComboBoxStateContext);
  return (
    <Aria.Input
      className="input"
      placeholder={placeholder}
      onFocus={({ target }) => target.select()}
      onClick={() => state?.open(null, 'manual')}
    />
  );
}

/** Picks one of any number of rows: typing searches, and scrolling loads more. */
export function Picker(props: PickerProps & { source: Source }): JSX.Element {
  const { label, source, onChange, placeholder, compact } = props;
  // A filter keeps only an id, and its name comes later. A text that changed then would open the list again.
  const [picked, setPicked] = useState<Option>();
  const value = picked && picked.id === props.value?.id ? picked : props.value;
  const [typed, setTyped] = useState<string | null>(null);
  const [open, setOpen] = useState(false);
  const wanted = typed?.trim() ?? '';
  const search = useDebounced(wanted);
  const query = useInfiniteQuery({
    queryKey: [useAsker(), source.key, search],
    queryFn: ({ pageParam }) => source.find(search || undefined, pageParam),
    initialPageParam: null as string | null,
    getNextPageParam: (found) => found.next,
    enabled: open && search === wanted,
  });
  const found = search === wanted ? (query.data?.pages.flatMap((page) => page.options) ?? []) : [];
  const options = toldApart(found.filter((option, index) => found.findIndex(({ id }) => id === option.id) === index));
  const waiting = search !== wanted || query.isPending;
  const failure = query.error && problemOf(query.error);
  // Typed text is no choice. In a form it stays, and keeps the form from being sent.
  const undecided = !compact && wanted !== '';

  function choose(id: Aria.Key | null): void {
    const option = options.find((one) => one.id === id);
    if (option && option.id !== value?.id) {
      setPicked(option);
      onChange(option);
    }
    if (option || !undecided) setTyped(null);
  }
  function type(text: string): void {
    setTyped(text);
    if (text === '' && value) onChange(null);
  }

  return (
    <Aria.ComboBox
      className="field picker"
      items={options}
      selectedKey={undecided ? null : (value?.id ?? null)}
      onSelectionChange={choose}
      inputValue={typed ?? value?.name ?? ''}
      onInputChange={type}
      onOpenChange={setOpen}
      allowsEmptyCollection
      allowsCustomValue={!compact}
      validate={() => (undecided ? UNDECIDED : null)}
    >
      <Aria.Label className={compact ? 'unseen' : ''}>{label}</Aria.Label>
      <Aria.Group className="picker-box">
        <SearchInput placeholder={placeholder ?? 'Search by name'} />
        {value && compact && placeholder && (
          <button type="button" className="clear" aria-label={`Clear ${label}`} onClick={() => onChange(null)}>
            <X aria-hidden />
          </button>
        )}
        <Aria.Button>
          <ChevronsUpDown aria-hidden />
        </Aria.Button>
      </Aria.Group>
      {!compact && (undecided || value?.detail) && (
        <Aria.Text slot="description" className={undecided && !open ? 'hint undecided' : 'hint'}>
          {undecided ? UNDECIDED : value?.detail}
        </Aria.Text>
      )}
      <Aria.Popover className="doorlist popover picking">
        <section aria-label={`Choices for ${label}`}>
          <Aria.ListBox
            className="options"
            renderEmptyState={() => <p className="hint">{failure ?? (waiting ? 'Searching…' : 'Nothing matches.')}</p>}
          >
            <Aria.Collection items={options}>
              {({ name, detail }) => (
                <Aria.ListBoxItem className="option" textValue={name}>
                  <span>{name}</span> {detail && <span className="detail">{detail}</span>}
                </Aria.ListBoxItem>
              )}
            </Aria.Collection>
            {query.hasNextPage && options.length > 0 && (
              <Aria.ListBoxLoadMoreItem
                className="hint"
                isLoading={query.isFetchingNextPage || query.isError}
                onLoadMore={() => void query.fetchNextPage({ cancelRefetch: false })}
              >
                {failure ?? 'Loading more…'}
              </Aria.ListBoxLoadMoreItem>
            )}
          </Aria.ListBox>
        </section>
      </Aria.Popover>
    </Aria.ComboBox>
  );
}
