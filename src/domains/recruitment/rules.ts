import { both, holds, named, own, type Rule, some, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { everyone, insider } from '../../access/rules/standings.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';
import { anyoneWhoSeesTheOrganization } from '../organizations/rules.ts';

const permissions = {
  platform: ['venue:create'],
  Organization: ['recruitment:create', 'interview_room:create', 'case_document:create'],
  Gang: ['position:create', 'interview_room:create', 'case_document:create'],
  Section: ['position:create', 'interview_room:create', 'case_document:create'],
  Recruitment: ['recruitment:view', 'recruitment:update', 'recruitment:delete'],
  Position: ['position:view', 'position:update', 'position:delete', 'application:create'],
  Application: ['application:view', 'application:update', 'application:delete', 'interview:create'],
  Interview: ['interview:view', 'interview:view_notes', 'interview:update', 'interview:delete'],
  InterviewRoom: ['interview_room:view', 'interview_room:update', 'interview_room:delete'],
  CaseDocument: ['case_document:view', 'case_document:update', 'case_document:delete'],
  Venue: ['venue:view', 'venue:update', 'venue:delete'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

const published: Rule<'Recruitment'> = where('it is published', { published: true });
const advertised: Rule<'Position'> = named('its recruitment is published', through('recruitment', published));
const applicant: Rule<'Application'> = own('is the applicant', 'applicantId');
const interviewee: Rule<'Interview'> = through('application', applicant);

const IN_A_SECTION = ['Organization', 'Gang', 'Section'] as const;

export const recruitmentRules: RuleSet = {
  feature: 'RECRUITMENT',
  permissions,
  targets: {
    Recruitment: ['Organization'],
    Position: IN_A_SECTION,
    Application: IN_A_SECTION,
    Interview: IN_A_SECTION,
    InterviewRoom: IN_A_SECTION,
    CaseDocument: IN_A_SECTION,
    Venue: [],
  },
  policies: {
    'recruitment:view': { also: [insider, both(published, anyoneWhoSeesTheOrganization)] },
    'position:view': { also: [both(advertised, anyoneWhoSeesTheOrganization)] },
    'application:create': { also: [holds('position:view')], only: advertised },
    'application:view': { also: [applicant] },
    'application:delete': { also: [applicant] },
    'interview:view': { also: [interviewee] },
    'interview_room:view': { also: [insider, named('has an interview there', some('interviews', interviewee))] },
    'venue:view': { also: [everyone] },
  },
  visibility: {
    Recruitment: 'recruitment:view',
    Position: 'position:view',
    Application: 'application:view',
    Interview: 'interview:view',
    InterviewRoom: 'interview_room:view',
    CaseDocument: 'case_document:view',
    Venue: 'venue:view',
  },
};
