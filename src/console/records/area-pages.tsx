import type { JSX, ReactNode } from 'react';
import { typeOfId } from '../api/request.ts';
import { CreateButtons } from '../own-types/command-buttons.tsx';
import { RecordList } from '../own-types/list-page.tsx';
import type { RecordType, Row } from '../own-types/model.ts';
import { RecordPage } from '../own-types/row-page.tsx';
import { usePlace } from '../place.ts';
import { NotFound, Page, Tabs } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { useBuiltInModel } from './built-in-model.ts';
import { type Area, CATALOGUE } from './catalogue.ts';
import { Answers, Questions } from './questions.tsx';

export const AREAS: Readonly<Record<Exclude<Area, 'worlds'>, readonly [title: string, lead: string]>> = {
  recruitment: ['Recruitment', 'Rounds in which gangs fill positions. Open a position for its applications.'],
  conventions: [
    'Conventions',
    'Any event can be run as a convention. Open one for its departments, seats and records.',
  ],
  competitions: ['Competitions', 'Tournaments, qualifiers and races.'],
  questionnaires: ['Questionnaires', 'Questions that an event can require of its guests.'],
  blacklist: ['Blacklist', 'People and addresses that are banned. An address does not ban an officer.'],
};

function AreaView({ area, types }: { area: keyof typeof AREAS; types: readonly RecordType[] }): JSX.Element {
  const { view } = usePlace();
  const type = (types.find(({ name }) => name === view) ?? types[0]) as RecordType;
  const [title, lead] = AREAS[area];
  return (
    <Page title={title} lead={lead} actions={<CreateButtons type={type} />}>
      {types.length > 1 && (
        <Tabs
          label={title}
          tabs={types.map((one) => ({ label: one.title, href: one.linkToList(), current: one === type }))}
        />
      )}
      <RecordList key={type.name} type={type} />
    </Page>
  );
}

export function AreaPage(): JSX.Element {
  const area = usePlace().tab as keyof typeof AREAS;
  return (
    <Loaded query={useBuiltInModel()}>
      {(model) => (
        <AreaView
          area={area}
          types={[...model.values()].filter(({ name, list }) => list && CATALOGUE[name]?.area === area)}
        />
      )}
    </Loaded>
  );
}

const BY_HAND: Readonly<Record<string, (row: Row) => ReactNode>> = {
  Questionnaire: (row) => <Questions questionnaire={row} />,
  Submission: (row) => <Answers submission={row} />,
};

export function BuiltInRowPage(): JSX.Element {
  const { id = '' } = usePlace();
  return (
    <Loaded query={useBuiltInModel()}>
      {(model) => {
        const type = model.get(typeOfId(id));
        return type ? <RecordPage type={type} id={id} more={BY_HAND[type.name]} /> : <NotFound what="record" />;
      }}
    </Loaded>
  );
}
