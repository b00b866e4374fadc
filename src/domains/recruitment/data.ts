import { type Collections, collection } from '../../data-file/collection.ts';
import { boolean, name, text } from '../../data-file/fields.ts';
import { reference } from '../../data-file/references.ts';

export const recruitmentData: Collections = {
  recruitments: collection('Recruitment', {
    fields: { organization: reference(), name: name(), published: boolean() },
  }),
  positions: collection('Position', {
    oneOf: ['gang', 'section'],
    fields: { recruitment: reference(), name: name(), gang: reference(), section: reference({ inherit: ['gangId'] }) },
  }),
  applications: collection('Application', {
    fields: { position: reference({ inherit: ['gangId', 'sectionId'] }), applicant: reference() },
  }),
  interviews: collection('Interview', {
    fields: { application: reference({ inherit: ['gangId', 'sectionId'] }), room: reference(), notes: text() },
  }),
  interviewRooms: collection('InterviewRoom', {
    oneOf: ['organization', 'gang', 'section'],
    fields: { name: name(), organization: reference(), gang: reference(), section: reference({ inherit: ['gangId'] }) },
  }),
  caseDocuments: collection('CaseDocument', {
    oneOf: ['organization', 'gang', 'section'],
    fields: { name: name(), organization: reference(), gang: reference(), section: reference({ inherit: ['gangId'] }) },
  }),
  venues: collection('Venue', { fields: { name: name() } }),
};
