import { ChevronLeft } from 'lucide-react';
import { type JSX, type ReactNode, useEffect, useId } from 'react';
import { linkTo } from '../place.ts';
import { number } from '../words/text.ts';
import { Empty } from './states.tsx';

export interface Destination {
  readonly label: string;
  readonly href: string;
}

interface PageProps {
  readonly title: string;
  readonly lead?: ReactNode;
  readonly picture?: ReactNode;
  readonly back?: Destination | undefined;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, lead, picture, back, actions, children }: PageProps): JSX.Element {
  useEffect(() => {
    document.title = `${title} · Doorlist`;
  }, [title]);
  return (
    <div className="page">
      {back && (
        <a className="back" href={back.href}>
          <ChevronLeft aria-hidden />
          {back.label}
        </a>
      )}
      <div className="page-head">
        {picture}
        <div className="page-title">
          <h1>{title}</h1>
          {lead && <div className="lead">{lead}</div>}
        </div>
        <div className="actions">{actions}</div>
      </div>
      {children}
    </div>
  );
}

export function NotFound({ what }: { what: string }): JSX.Element {
  return (
    <Page title="Not found" back={{ label: 'Your organizations', href: linkTo({ tab: 'organizations' }) }}>
      <Empty>There is no such {what}, or you may not see it.</Empty>
    </Page>
  );
}

interface SectionProps {
  readonly title: string;
  readonly lead?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, lead, actions, children }: SectionProps): JSX.Element {
  const id = useId();
  return (
    <section className="section" aria-labelledby={id}>
      <div className="section-head">
        <div>
          <h2 id={id}>{title}</h2>
          {lead && <p className="lead">{lead}</p>}
        </div>
        <div className="actions">{actions}</div>
      </div>
      {children}
    </section>
  );
}

export interface TabLink extends Destination {
  readonly current: boolean;
  readonly count?: number | undefined;
}

export function Tabs({ label, tabs }: { label: string; tabs: readonly TabLink[] }): JSX.Element {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <a key={tab.label} href={tab.href} aria-current={tab.current ? 'page' : undefined}>
          {tab.label}
          {tab.count !== undefined && <span className="count">{number(tab.count)}</span>}
        </a>
      ))}
    </nav>
  );
}

/** Labelled values. One that is null, undefined or false is left out. */
export function Facts({ facts }: { facts: readonly (readonly [string, ReactNode])[] }): JSX.Element {
  return (
    <dl className="card facts">
      {facts
        .filter(([, value]) => value != null && value !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Figure({ label, value, href }: Destination & { value: number }): JSX.Element {
  return (
    <a className="card figure" href={href}>
      <span>{label}</span>
      <strong>{number(value)}</strong>
    </a>
  );
}
