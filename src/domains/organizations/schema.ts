import './organization.ts';
