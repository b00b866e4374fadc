import type { Messages } from './en.ts';

const ikke = (so: boolean): string => (so ? '' : 'ikke ');

export const nb: Messages = {
  // Any request
  expectedAddress: 'forventet en e-postadresse, for eksempel ada@example.org.',
  signInFirst: 'Du må logge inn for å gjøre dette.',
  permissionNeeded: (permission) => `Du trenger tillatelsen ${permission} for å gjøre dette.`,
  notAllowed: 'Du har ikke lov til å gjøre dette.',
  notFound: (type) => `${type} ble ikke funnet.`,
  idDoesNotFit: (id, forms) => `${id} er ikke en gyldig ID her. Forventet ${forms}.`,
  yearOutOfRange: 'året må være fra 1000 til 9999.',
  inexactNumber: 'tallet kan ikke lagres nøyaktig (bruk anførselstegn for å beholde det som tekst).',
  numberTooLarge: 'tallet er for stort.',
  nestedTooDeep: (deepest) => `verdier kan ha høyst ${deepest} nivåer.`,
  textTooLong: (limit) => `teksten er lengre enn grensen på ${limit} tegn.`,
  unstorableText: 'teksten inneholder et NUL-tegn eller et halvt surrogatpar.',
  badCursor: 'dette er ikke en markør for denne listen i denne rekkefølgen.',
  nullInWhere: 'null har ingen betydning her. Bruk `isNull`, eller utelat vilkåret.',
  tooManyTests: (most) => `En where kan ha høyst ${most} vilkår.`,
  tooManyRelations: (most) => `En where kan bruke is, some, none og every høyst ${most} ganger.`,
  relationsTooDeep: (most) => `I en where kan is, some, none og every ha høyst ${most} nivåer.`,
  tooManyValues: (most) => `I en where tar in høyst ${most} verdier.`,
  tooManyGroups: (most) => `Det er flere enn ${most} grupper. Avgrens listen, eller grupper etter færre felt.`,
  firstOrLast: 'oppgi `first` eller `last`, ikke begge.',
  tooManyIds: (most) => `forventet høyst ${most} ID-er.`,
  expectedPageSize: (largest) => `forventet et tall fra 0 til ${largest}.`,
  subscriptionUndecidable: 'Tilgangen til dette abonnementet kunne ikke sjekkes i tide. Abonner på nytt.',
  subscriptionFellBehind: (longest) =>
    `Abonnementet lå mer enn ${longest} hendelser etter. Abonner på nytt og les historikken.`,
  featureOff: (feature) => `Funksjonen ${feature} er slått av for denne organisasjonen.`,
  notCovered: (permission, type) =>
    `Dette gir eller fjerner ${permission}, som du ikke har for hele området (${type}).`,
  ofAnotherOrganization: 'dette tilhører en annen organisasjon.',
  cannotBeNull: 'verdien kan ikke være null. Utelat den i stedet.',
  expectedName: (longest) => `forventet fra 1 til ${longest} tegn.`,
  expectedUrl: 'forventet en http- eller https-adresse.',
  expectedDate: 'Forventet en dag i kalenderen, skrevet som "2030-05-17".',
  expectedDecimal: (digits) =>
    `Forventet et tall med høyst ${digits} sifre, som tekst, for eksempel "12.5", eller som heltall.`,
  endBeforeStart: 'slutten er før starten.',
  negativeNumber: 'tallet kan ikke være negativt.',
  higherLevel: 'Du kan ikke endre en bruker som har høyere nivå enn deg.',
  viewAsIsReadOnly: 'Visning som en annen bruker er skrivebeskyttet.',
  modelReplaced:
    'Modellen ble endret mens denne forespørselen pågikk. En mutasjon kan ha blitt utført: sjekk før du sender den på nytt.',
  subscriptionOutdated: 'Modellen er endret og har ikke lenger alt dette abonnementet ber om.',
  addedAndRemoved: 'samme ID kan ikke både legges til og fjernes.',
  existsAlready: 'Dette finnes allerede.',
  valueTaken: (field, type, parent) =>
    `En annen oppføring («${type}») med samme «${parent}» har allerede denne verdien i «${field}».`,
  stillInUse: 'Dette er fortsatt i bruk, eller viser til noe som er borte.',
  didYouMean: (name) => `Mente du ${name}?`,

  // Signing in
  invalidToken: 'Tokenet er ugyldig.',
  expiredToken: 'Tokenet er utløpt.',
  notBearer: 'Authorization-headeren må bestå av "Bearer" og et token.',
  providerUnavailable: 'Innloggingstjenesten er utilgjengelig. Prøv igjen om litt.',

  // HTTP
  unavailable: 'Tjenesten er utilgjengelig. Prøv igjen om litt.',
  unexpectedError: 'Uventet feil.',
  wrongMethod: (allowed) => `Denne stien tillater bare ${allowed}.`,
  viewAsIsForAdmins: 'Bare en plattform-ADMIN kan vise som en annen bruker, og ikke med et innsnevret token.',
  expectedUserKey: 'forventet nøkkelen eller ID-en til en bruker, prosentkodet.',
  unknownParameter: 'Ukjent parameter',
  unknownPage: 'Ukjent side',
  unknownModule: 'Ukjent modul',
  levelNotForGate: 'Porten kan ikke kreve nivået',
  givenTwice: 'dette er oppgitt to ganger.',
  oneGateQuestion: 'oppgi nøyaktig én av page, module og permission. level hører til module.',
  expectedJsonBody: 'Innholdet må være et JSON-objekt i UTF-8, sendt som application/json.',
  introspectionRestricted: (setting) => `Introspeksjon er begrenset på denne serveren (${setting}).`,
  expectedOperationName: 'forventet navnet på en av operasjonene i dokumentet.',
  noBatching: 'Batching støttes ikke. Send hver operasjon i en egen forespørsel.',
  bodyTaken:
    'Serveren rundt leste innholdet og sendte det ikke videre. I Fastify må handleren få Fastifys egen request og reply.',
  wrongQueryHash: 'forventet versjon 1, og SHA-256-hashen av spørringen i sha256Hash.',
  mutationNeedsPost: 'En mutasjon må sendes med POST.',

  // Limits, by the name of their setting
  maxBodyBytes: (most) => `Forespørselen er større enn ${most} byte`,
  maxTokens: (most) => `Dokumentet er, med fragmentene skrevet ut, lengre enn ${most} symboler`,
  maxDepth: (most) => `Operasjonen er mer enn ${most} nivåer dyp`,
  maxAliases: (most) => `Operasjonen har mer enn ${most} aliaser`,
  maxRepeats: (most) => `Operasjonen velger ett felt mer enn ${most} ganger på samme sted`,
  maxCost: (most) => `Med sidestørrelsene ganget ut koster operasjonen mer enn ${most}`,
  maxAnswerBytes: (most) => `Svaret ville blitt større enn ${most} byte`,
  requestTimeoutMs: (most) => `Spørringen brukte mer enn ${most} ms`,
  anonymousLimit: (most) => `Mer enn ${most} forespørsler uten innlogging på ett minutt`,
  checkInLimit: (most) => `Mer enn ${most} innsjekkinger på ett minutt`,
  statementTimeoutMs: (most) => `Databasen brukte mer enn ${most} ms`,
  rateLimit: (most) => `Mer enn ${most} forespørsler på ett minutt`,
  writeLimit: (most) => `Mer enn ${most} mutasjonsfelt på ett minutt`,
  gateLimit: (most) => `Mer enn ${most} sidekontroller på ett minutt`,
  maxSubscriptionsPerUser: (most) => `Du har allerede ${most} åpne abonnementer`,
  maxSubscriptions: (most) => `Serveren har allerede ${most} åpne abonnementer`,

  // Permissions and staff maps
  unknownPermission: 'Ukjent tillatelse',
  expectedMap: 'forventet et objekt.',
  unknownStaffFlag: 'Ukjent stabsflagg',
  expectedBoolean: 'forventet true eller false.',
  unknownKey: 'Ukjent nøkkel',
  overrideMustNameEvent: (name) => `${name} må angi et arrangement, og hvert arrangement bare én gang.`,

  // The rules of own types
  ruleTheUser: 'brukeren',
  ruleIt: 'den',
  ruleThatOne: 'denne',
  ruleThis: (type) => `denne oppføringen («${type}»)`,
  ruleAnd: ' og ',
  ruleOr: ', eller ',
  ruleQuoted: (text) => `«${text}»`,
  ruleFieldOf: (field, row) => `«${field}» for ${row}`,
  ruleIsIn: (who, field, _many, row, so) => `${who} står ${ikke(so)}i «${field}» for ${row}`,
  ruleWhichIsIn: (_name, field, _many, row) => `, som står i «${field}» for ${row}`,
  ruleOnwards: (count, row) => `, og så videre gjennom ${count} til, fram til ${row}`,
  ruleConstant: (person, so) => (so ? `${person} er hvem som helst, innlogget eller ikke` : 'det er aldri slik'),
  ruleSignedIn: (person, so) => `${person} er ${ikke(so)}innlogget`,
  ruleSignedInOrNot: (clause) => `${clause} (innlogget eller ikke)`,
  ruleStanding: (person, word, so) =>
    `${person} er ${ikke(so)}${{ staff: 'i staben', member: 'medlem', activeMember: 'medlem med statusen ACTIVE', officer: 'tillitsvalgt', insider: 'innenfor' }[word]}`,
  ruleTrait: (person, trait, so) => `${person} har ${ikke(so)}egenskapen «${trait}»`,
  ruleHolds: (person, permission, row, so) => `${person} har ${ikke(so)}${permission} på ${row}`,
  ruleTie: (person, tie, row, so) =>
    `${person ?? row} regnes ${ikke(so)}som «${tie}»${person === null ? '' : ` for ${row}`}`,
  ruleDescribed: (clause, row, so) => `${so ? '' : 'det er ikke slik at '}${clause}${row === null ? '' : ` (${row})`}`,
  ruleIncludes: (list, which, so) =>
    `${list} har ${so ? 'en' : 'ingen'} oppføring${which === null ? '' : ` der ${which}`}`,
  ruleEvery: (list, which) => `${list} har bare oppføringer der ${which}`,
  ruleMeets: (field, so) => `${field} oppfyller ${ikke(so)}regelen`,
  ruleEmpty: (field, so) => `${field} er ${ikke(so)}tomt`,
  ruleMarked: (row, flag, so) => `${row} er ${ikke(so)}merket «${flag}»`,
  ruleEquals: (field, values, so) => `${field} er ${ikke(so)}${values.join(' eller ')}`,
  ruleNumber: (field, comparison, n, so) =>
    `${field} er ${ikke(so)}${{ '<': `mindre enn ${n}`, '<=': `${n} eller mindre`, '>': `mer enn ${n}`, '>=': `${n} eller mer` }[comparison]}`,
  ruleTime: (field, before, amount, unit, so) =>
    amount === 0
      ? `${field} er ${ikke(so)}i ${before ? 'fortiden' : 'fremtiden'}`
      : `${field} er ${ikke(so)}${before ? 'tidligere' : 'senere'} enn ${new Intl.RelativeTimeFormat('nb').format(amount, unit)}`,

  // Attendance
  alreadyCheckedIn: (when) => `Denne billetten er allerede sjekket inn${when}.`,
  paymentUnconfirmed: 'Betalingen for denne billetten er ikke bekreftet.',
  ticketDoesNotAdmit: 'Denne billetten gir ikke adgang. Spør en arrangør.',
  ticketForAnotherEvent: 'Denne billetten gjelder et annet arrangement.',
  itemClaimed: 'Noen andre har allerede tatt dette bidraget.',
  questionnaireInUse:
    'Et arrangement krever dette spørreskjemaet, og ville sluppet inn alle uten det. Fjern kravet først.',
  questionnaireHasSubmissions:
    'Dette spørreskjemaet har besvarelser. Bruk withSubmissions: true for å slette dem også.',
  textNeeded: 'en tekst er påkrevd.',
  freeTextHasNoOptions:
    'et spørsmål av typen FREE_TEXT har ingen alternativer. Oppgi en tom liste eller en annen type.',
  expectedCurrency: 'forventet tre store bokstaver, for eksempel NOK.',
  membershipTiersHaveNoEffect: 'dette virker bare når purchasableBy er MEMBERS eller INVITED_AND_MEMBERS.',
  quantityBelowSold: (sold) =>
    `Antallet kan ikke være lavere enn antall gyldige billetter, som er ${sold}. Kanseller noen først.`,
  tierHasTickets: 'Denne billettypen har billetter som ville gått tapt. Avslutt salget i stedet.',
  laterAttemptExists: 'Denne personen har gjort et nyere forsøk. Vurder det i stedet.',
  alreadyHoldsTicket: 'Du har allerede en billett til dette arrangementet.',
  eventEnded: 'Dette arrangementet er over.',
  membershipInactive: 'Dette arrangementet er for aktive medlemmer og for dem som er invitert.',
  ticketRequired: 'Dette arrangementet krever billett. Et ja alene gir ingen plass.',
  eventCancelled: 'Dette arrangementet er avlyst.',
  shiftNeedsStarts: 'det krever `input.startsAt` og en original som har starttid.',
  shiftOutOfRange: 'det ville flytte et tidspunkt i kopien ut av årene 1000 til 9999.',
  deadlinePassed: 'Påmeldingsfristen for dette arrangementet er ute.',
  questionnaireRequired: 'Dette arrangementet krever et spørreskjema som du ikke har sendt inn.',
  questionnairePending: 'Spørreskjemaet ditt er ikke vurdert ennå.',
  questionnaireRejected: 'Spørreskjemaet ditt ble avslått.',
  eventFull: 'Dette arrangementet er fullt.',
  soldOut: 'Denne billettypen er utsolgt.',
  expectedItemCount: (least, most) => `forventet fra ${least} til ${most} elementer.`,
  expectedNumberInRange: (least, most) => `forventet et tall fra ${least} til ${most}.`,
  itemTwice: 'listen har samme element to ganger.',
  wrongKindOfAnswer: (kind, right) => `et spørsmål av typen ${kind} besvares med ${right}.`,
  onlyOneOption: 'velg bare ett alternativ.',
  answerNeeded: (question) => `${question} må besvares.`,
  notInQuestionnaire: (type) => `${type} finnes ikke her. Spørreskjemaet kan være endret: last det inn på nytt.`,
  tooManyQuestionnaires: (most) => `Et arrangement kan kreve høyst ${most} spørreskjemaer.`,
  alreadySubmitted: (status) => `Besvarelsen din er ${status}. Du kan bare sende inn på nytt etter et avslag.`,
  noQuestionnaireAttemptsLeft: 'Du har ingen forsøk igjen på dette spørreskjemaet.',
  ticketCancelled: 'Denne billetten er kansellert.',

  // Competitions
  signUpNotApproved: 'Bare en påmelding som er APPROVED, kan settes opp.',
  tournamentFull: 'Turneringen er full.',
  registrationClosed: 'Påmeldingen er stengt.',
  outOfRange: (min, max, value) => `forventet fra ${min} til ${max}, men fikk ${value}.`,
  cannotVerifyOneself: 'Du kan ikke verifisere deg selv.',
  notInGoodStanding: 'Denne personen er verken i staben eller medlem med statusen ACTIVE.',
  verifiedRacersOnly: 'Dette er bare for verifiserte deltakere.',
  staleRevision: (revision) => `Løpet har ikke revisjon ${revision}. Les det på nytt før du vurderer det.`,
  playersAreFixed: 'Spillerne kan bare endres mens kampen er SCHEDULED.',
  playersMustBeEntrants: 'alle spillerne må være påmeldt turneringen.',
  winnerMustBePlayer: 'bare en spiller i en kamp som er FINISHED, kan være vinner.',
  qualifierNotOpen: 'Kvalifiseringen er ikke åpen.',
  noRaceAttemptsLeft: 'Du har ingen forsøk igjen.',
  expectedCronSchedule: (schedule) =>
    `${schedule} er ikke en cron-plan med fem felt som noen gang inntreffer, for eksempel "0 3 * * MON".`,
  expectedTimeZone: (timeZone) => `${timeZone} er ikke en tidssone, for eksempel "Europe/Oslo".`,
  expectedJsonObject: 'forventet et JSON-objekt.',

  // Conventions
  departmentMayHaveRecords:
    'Denne avdelingen kan ha oppføringer. Med releaseRecords: true blir de liggende i modulene sine.',
  departmentOfAnotherEvent: 'denne avdelingen tilhører et annet arrangement.',
  departmentLacksModule: (module) => `denne avdelingen eier ikke modulen ${module}.`,
  wouldOpenModule: (module, permission) =>
    `Dette ville åpne modulen ${module} for deg selv, og det krever ${permission}.`,

  // Events
  wrongEventStatus: (from, to) => `Bare et arrangement som er ${from.join(' eller ')} kan bli ${to}.`,

  // Organizations
  userOrEmail: 'oppgi enten user eller email.',
  alreadyMember: 'Det finnes allerede et medlemskap, og innmelding endrer det ikke.',
  ownerCannotLeave: 'Eieren kan ikke melde seg ut. Overfør organisasjonen først.',
  membershipTierInUse: 'En billettkategori er begrenset til dette medlemsnivået. Endre det først.',
  ownersStandingIsFixed: 'Eierens status kan ikke endres.',
  ownerMustBeActive: 'en inaktiv bruker kan ikke eie en organisasjon.',
  ownStandingIsFixed: 'Du kan ikke endre din egen status.',

  // Invitations
  noSuchInvitation: 'Denne invitasjonen finnes ikke, eller gjelder ikke lenger.',
  otherAddress: 'Denne invitasjonen er til en annen e-postadresse. Logg inn med adressen den ble sendt til.',
  ownInvitation: 'Du kan ikke godta din egen invitasjon.',
  tierOnEventInvitation: 'en invitasjon til et arrangement har ikke medlemsnivå.',
  atLeastOneUse: 'forventet 1 eller mer.',
  signInByMailIsOff: 'Innlogging med e-post er ikke slått på.',
  noSuchSignInLink: 'Denne lenken er brukt eller utløpt. Be om en ny.',

  // Member lists
  expectedBase64: 'Forventet innholdet i en fil som base64.',
  rosterLine: (line) => `linje ${line}`,
  rosterTooLarge: (megabytes) => `Filen er større enn ${megabytes} MB, eller blir det når den pakkes ut.`,
  rosterTooLong: (rows) => `Filen har mer enn ${rows} rader. Del den opp.`,
  rosterTooSpread:
    'Filen har for mange celler, eller verdier for langt nede eller til høyre. Kopier kolonnene som trengs, til en ny.',
  rosterDamaged: 'Filen er skadet eller ufullstendig. Lagre den på nytt som CSV eller xlsx.',
  rosterOtherFormat:
    'Dette er et annet format, som xls eller ods, eller det har passord. Lagre det som CSV eller xlsx.',
  rosterEmpty: 'Filen er tom.',
  rosterNoHeader: 'Fant ingen kolonne med adresser. Gi den overskriften "E-post".',
  rosterMixedEncodings: 'Filen er UTF-8, men denne linjen er ikke det. Rett bokstavene og lagre som UTF-8.',
  rosterUnknownEncoding:
    'Filen er verken Unicode eller i et vestlig tegnsett. Lagre den som UTF-8, eller oppgi tegnsettet.',
  rosterNoSuchEncoding: (encoding) => `${encoding} er ikke et kjent tegnsett. Et eksempel er windows-1250.`,
  rosterGuessedEncoding: (encoding) => `Filen er ikke UTF-8, og ble lest som ${encoding}. Sjekk æ, ø og å i navnene.`,
  rosterSkippedSheet: (sheet) => `Arket ${sheet} har også adresser, og ble ikke lest.`,
  rosterTiersSkipped: 'Medlemsnivåene ble ikke lest, fordi det krever member:manage.',
  rosterOpenQuote: 'Et anførselstegn lukkes ikke i denne raden.',
  rosterTooManyCells:
    'Raden har flere celler enn overskriften. Sett anførselstegn rundt en celle som inneholder skilletegnet.',
  rosterNoAddress: 'Raden har ingen adresse.',
  rosterRepeated: (line) => `Adressen står allerede på linje ${line}.`,
  rosterSuperseded: (line) => `Denne personen er utmeldt, og linje ${line} har samme adresse.`,
  rosterWhichSheet: (sheets) => `Velg arket som har medlemmene: ${sheets}.`,
  rosterNoSuchSheet: (sheet, known) => `Arket ${sheet} finnes ikke. Filen har ${known || 'ingen ark'}.`,
  rosterWhichColumn: (field, columns) => `Velg kolonnen for ${field}: ${columns}.`,
  rosterNoSuchColumn: (column, known) => `Kolonnen ${column} finnes ikke. Filen har ${known}.`,
  rosterColumnTwice: (column) => `Kolonnen ${column} er valgt til to ting.`,
  rosterNoNames: 'Ingen kolonne ble lest som navn. Velg den hvis filen har en.',
  rosterHiddenRows: (lines) => `Rader som er skjult i arket, ble også lest: ${lines}.`,
  rosterAboveHeader: (lines) => `Rader over overskriftene har adresser, og ble ikke lest: ${lines}.`,
  rosterAddresses: 'adresse',
  rosterNames: 'navn',
  rosterFirstNames: 'fornavn',
  rosterMiddleNames: 'mellomnavn',
  rosterLastNames: 'etternavn',
  rosterTiers: 'medlemsnivå',
  rosterStatuses: 'status',
  rosterLeft: 'Ifølge listen er denne personen utmeldt eller utestengt.',
  rosterMalformedAddress: (address) => `${address} er ikke en e-postadresse.`,
  rosterLongName: (most) => `Navnet er lengre enn ${most} tegn.`,
  rosterUnknownStatus: (status) => `Ukjent status ${status}. Forventet ACTIVE, PAUSED, CANCELLED eller BANNED.`,
  rosterUnknownTier: (tier, known) => `Ukjent medlemsnivå ${tier}. Organisasjonen har ${known || 'ingen'}.`,
  rosterAmbiguousTier: (tier) => `Flere medlemsnivåer heter ${tier}. Gi ett nytt navn, eller oppgi nøkkelen.`,
  headingName: 'Navn',
  headingStatus: 'Status',
  headingTier: 'Nivå',
  headingUser: 'Bruker',
  headingSince: 'Siden',
  headingKind: 'Type',
  headingCheckedIn: 'Sjekket inn',
  headingRole: 'Rolle',
  headingScope: 'Område',
  headingFrom: 'Fra',
  headingUntil: 'Til',
  headingTime: 'Tid',
  headingAction: 'Handling',
  headingOutcome: 'Utfall',
  headingActor: 'Av',
  headingTarget: 'Mål',
  headingPermission: 'Tillatelse',
  headingBefore: 'Før',
  headingAfter: 'Etter',

  // Mail
  mailGreeting: 'Hei,',
  mailGreetingByName: (name) => `Hei ${name},`,
  mailInvitationSubject: (name) => `Invitasjon: ${name}`,
  mailInvitesToJoin: (author, name) =>
    `${author} inviterer deg til å bli medlem av ${name}. Åpne denne lenken for å takke ja:`,
  mailInvitesToEvent: (author, name) => `${author} inviterer deg til ${name}. Åpne denne lenken for å takke ja:`,
  mailInvitationEnds: (date) =>
    `Lenken gjelder bare for din adresse, og virker til ${date}. Vil du ikke takke ja, trenger du ikke å gjøre noe.`,
  mailSignInSubject: (host) => `Logg inn på ${host}`,
  mailSignInHow: 'Åpne denne lenken for å logge inn:',
  mailSignInEnds:
    'Den virker én gang, i 15 minutter. Ikke send den videre. Har du ikke bedt om den, trenger du ikke å gjøre noe.',
  mailToMember: (organization) => `Du får dette som medlem av ${organization}. Slik stopper du e-posten:`,
  mailToAttendee: (organization, event) =>
    `Du får dette fordi du har plass på ${event}. Slik stopper du e-post fra ${organization}:`,

  // The pages that a link opens
  linkPageNeedsScript: 'Denne siden trenger JavaScript.',
  linkPageOffline: 'Fikk ikke kontakt med serveren.',
  linkPageRetry: 'Prøv igjen',
  linkPageInvited: (name) => `Du er invitert til ${name}`,
  linkPageSignInFirst: 'Logg inn for å takke ja.',
  linkPageDead: 'Denne invitasjonen gjelder ikke lenger',
  linkPageDeadHow: 'Den kan være brukt, trukket tilbake, erstattet eller utløpt. Be avsenderen om en ny.',
  linkPageAccept: 'Takk ja',
  linkPageDecline: 'Takk nei',
  linkPageYourName: 'Navnet ditt',
  linkPageAccepted: (name) => `Velkommen til ${name}`,
  linkPageAcceptedHow: 'Du har takket ja til invitasjonen.',
  linkPageUsedBefore: 'Du har brukt denne invitasjonen før. Be om en ny.',
  linkPageOpenConsole: 'Fortsett til Doorlist',
  linkPageSignIn: 'Logg inn',
  linkPageSignInHow: 'Trykk på knappen for å logge inn på denne enheten.',
  linkPageSignInWith: (name) => `Logg inn med ${name}`,
  linkPageSignedInAs: (name) => `Du er logget inn som ${name}`,
  linkPageSignOut: 'Logg ut',
  linkPageAddress: 'E-postadresse',
  linkPageMailMe: 'Send meg en lenke',
  linkPageNewLink: 'Be om en ny lenke',
  linkPageCheckMail: 'Sjekk e-posten din',
  linkPageCheckMailHow: (name) => `Hvis ${name} kan logge inn her, er en lenke på vei. Den virker i 15 minutter.`,
  linkPageHaveToken: 'Jeg har et token',
  linkPageToken: 'Token',
  linkPageUseToken: 'Bruk tokenet',
  linkPageBadToken: 'Tokenet er ugyldig.',
  linkPageUnsubscribe: 'Meld meg av',
  linkPageUnsubscribeFrom: (name) => `Stoppe e-post fra ${name}?`,
  linkPageUnsubscribeHow:
    'Du får ikke lenger kunngjøringer og meldinger om arrangementer på e-post. Ingenting annet endres.',
  linkPageUnsubscribed: (name) => `Du får ikke mer e-post fra ${name}`,
  linkPageResubscribe: 'Få e-post igjen',
  linkPageResubscribed: (name) => `Du får e-post fra ${name} igjen`,
  linkPageDeadLink: 'Denne lenken virker ikke lenger',
  linkPageDeadLinkHow: 'Sjekk at hele lenken er kopiert, eller bruk den i en nyere e-post.',
  linkPageMailbox: 'Demoens e-post',
  linkPageMailboxHow:
    'Demoen sender ikke e-post. Det den ville ha sendt, står her, med det nyeste først. Inviter en adresse eller send en kunngjøring, og last siden på nytt.',
  linkPageMailTo: (name) => `Til ${name}`,

  // Platform
  expectedCommandName:
    'forventet 1 til 32 små bokstaver, sifre, bindestreker eller understreker, uten prefiks som "!".',
  expectedOneOf: (choices) => `forventet en av ${choices}.`,
  ownRateLimitIsFixed: 'Du kan ikke endre din egen forespørselsgrense.',
  requesterInactive: 'Søkeren har ingen aktiv konto, så organisasjonen ville stått uten eier.',
  tooManyPendingRequests: (most) => `Du har ${most} søknader som venter. Trekk en av dem, eller vent på en vurdering.`,
  alreadyReported: (status) => `Denne forespørselen er allerede meldt som ${status}.`,
  expectedOneLine: (longest) => `forventet fra 1 til ${longest} tegn på én linje.`,
  raceTimeAccountTaken: 'Denne RaceTime-kontoen er koblet til en annen bruker. Fjern koblingen der først.',
  alreadyReviewed: (status) => `Dette er allerede vurdert og har statusen ${status}.`,
  bearerCannotHaveRights: 'Den som bruker tokenet til en verden, kan ikke få et nivå eller direkte tillatelser.',
  reservedPermission: (permission) => `${permission} er reservert og kan ikke gis direkte.`,
  ownerCannotBeErased: (names) => `Denne kontoen eier ${names}. Overfør eller slett hver av organisasjonene først.`,
  lastSuperadminCannotBeErased: 'Den siste aktive SUPERADMIN kan ikke slettes. Gi noen andre det nivået først.',
  tokenCannotErase: 'Et API-token eller et verdenstoken kan ikke slette en konto. Logg inn først.',
  lastSuperadmin: 'Den siste aktive SUPERADMIN kan ikke deaktiveres. Gi noen andre det nivået først.',

  // Recruitment
  alreadyApplied: 'Du har allerede søkt på denne stillingen.',
  applicationsClosed: 'Søknadsfristen er ute.',
  tooManyApplications: (maxApplications) => `Du har nådd grensen for søknader i dette opptaket (${maxApplications}).`,
  onlyApplicantWithdraws: 'Bare søkeren kan trekke en søknad.',
  rejectedApplicationStays: 'En avslått søknad kan ikke trekkes.',
  useWithdrawApplication: 'bare søkeren kan trekke søknaden, med withdrawApplication.',
  applicationWithdrawn: 'Denne søknaden er trukket.',
  moveWouldGive: (permission) => `Flyttingen ville gi deg ${permission}, som du ikke har der den er nå.`,

  // Roles
  stillOwnsRows: 'Denne eier fortsatt stillinger, intervjurom eller saksdokumenter. Flytt eller slett dem først.',
  controlCharactersInName: 'et navn kan ikke inneholde kontrolltegn.',
  shadowsBuiltInRole: (name, builtIn) =>
    `${name} ville skygge for den innebygde rollen ${builtIn}. Velg et annet navn.`,
  roleNameTaken: (name) => `Det finnes allerede en rolle som heter ${name}.`,
  notGrantable: (permission) =>
    `ingen rolle kan gi ${permission}: tillatelsen er reservert, eller målet tilhører ingen organisasjon.`,
  outlastsCaller: (until) =>
    `Dette ville vare lenger enn din egen rett til å gi det. Du kan gi det senest til ${until}.`,
  termEndsBeforeStart: (end, start) => `perioden ville slutte ${end}, som ikke er etter starten (${start}).`,
  handOverHasEnded: (end) => `${end} er passert, så etterfølgeren ville ikke fått noe.`,
  invitationsWillEnd: (count) =>
    count === 1
      ? '1 åpen invitasjon slutter å virke, fordi den som inviterte, mister retten til det.'
      : `${count} åpne invitasjoner slutter å virke, fordi den som inviterte, mister retten til det.`,
  messageHasNoText: 'en melding må ha en tekst.',
  handOverToOneself: 'dette er personen som gir fra seg vervene. Oppgi etterfølgeren.',
  successorHasRole: (role) =>
    `Etterfølgeren har allerede rollen ${role} for en annen periode, med et opphold imellom. Endre eller fjern den først.`,
  successorIsStaff:
    'Etterfølgeren er allerede i staben, med andre rettigheter eller for en annen periode. Endre eller fjern det først.',
  granteeNotInGoodStanding: 'denne personen er verken i staben eller aktivt medlem (ACTIVE), og kan ikke få en rolle.',
  unknownRole: 'Ukjent rolle',

  // Worlds
  worldLacksOwnerRole: (role) => `Denne verdenen har ikke rollen ${role}, så du ville ikke sett rommet du oppretter.`,
  notAWorldPermission: (permission) => `${permission} er ikke en tillatelse for en verden eller et rom.`,
  messageToOneself: 'en direktemelding går til noen andre.',
  expectedRoleName: (longest) =>
    `et rollenavn har 1 til ${longest} tegn, ingen kontrolltegn og ingen mellomrom i endene.`,
  listedTwice: (key) => `${key} er oppført to ganger.`,
  atMost: (most) => `det kan være høyst ${most}.`,
  emptyText: 'teksten er tom.',
  roomKindIsFixed: 'typen til et rom kan ikke endres.',
  wrongKindOfRoom: (kind) => `bare et rom av typen ${kind} har dette.`,
  ownWorldStatusIsFixed: 'Du kan ikke endre din egen status.',
  expectedTraitList: (longest) =>
    `forventet en liste med traits, eller med lister av traits. En trait er tekst på 1 til ${longest} tegn.`,

  // Inspection
  notHeldOn: (permission, type) => `${permission} gjelder ikke for typen ${type}.`,
  notHeldOnType: (permission) => `${permission} gjelder ikke for typen`,
  tooManyChecks: (most) => `grensen er ${most} sjekker.`,
  permissionHasNoTarget: (permission) => `${permission} har ikke noe mål. Utelat dette.`,
  permissionNeedsTarget: (permission, targets) => `${permission} trenger et mål: ${targets}.`,

  // Tokens
  expectedFutureTime: 'tidspunktet må ligge i fremtiden.',
  tokenCannotCreateTokens: 'API-tokener og tokener for en verden kan ikke opprette tokener.',
  tooManyApiTokens: (most) => `Du har allerede ${most} API-tokener. Tilbakekall ett først.`,
  tokenCannotBeWidened: (permission) => `tokenet har ikke ${permission}, og kan ikke utvides. Opprett et nytt.`,
  tokenCannotBeExtended: 'tokenet utløper før det, og kan ikke forlenges. Opprett et nytt.',
};
