import type { Messages } from './en.ts';

const nicht = (so: boolean): string => (so ? '' : 'nicht ');

export const de: Messages = {
  // Any request
  expectedAddress: 'erwartet wird eine E-Mail-Adresse wie ada@example.org.',
  signInFirst: 'Dafür ist eine Anmeldung nötig.',
  permissionNeeded: (permission) => `Dafür ist die Berechtigung ${permission} nötig.`,
  notAllowed: 'Das ist nicht erlaubt.',
  notFound: (type) => `${type} nicht gefunden.`,
  idDoesNotFit: (id, forms) => `${id} ist hier keine gültige ID. Erwartet wird ${forms}.`,
  yearOutOfRange: 'das Jahr muss zwischen 1000 und 9999 liegen.',
  inexactNumber: 'die Zahl lässt sich nicht genau speichern (in Anführungszeichen bleibt sie als Text erhalten).',
  numberTooLarge: 'die Zahl ist zu groß.',
  nestedTooDeep: (deepest) => `Werte dürfen höchstens ${deepest} Ebenen tief verschachtelt sein.`,
  textTooLong: (limit) => `der Text ist länger als die erlaubten ${limit} Zeichen.`,
  unstorableText: 'der Text enthält ein NUL-Zeichen oder ein halbes Surrogatpaar.',
  badCursor: 'das ist kein Cursor dieser Liste in dieser Reihenfolge.',
  nullInWhere: 'null hat hier keine Bedeutung. Bitte `isNull` verwenden oder die Bedingung weglassen.',
  tooManyTests: (most) => `Ein where darf höchstens ${most} Bedingungen haben.`,
  tooManyRelations: (most) => `Ein where darf is, some, none und every höchstens ${most}-mal enthalten.`,
  relationsTooDeep: (most) =>
    `In einem where dürfen is, some, none und every höchstens ${most} Ebenen tief verschachtelt sein.`,
  tooManyValues: (most) => `In einem where nimmt in höchstens ${most} Werte.`,
  tooManyGroups: (most) =>
    `Es gibt mehr als ${most} Gruppen. Bitte die Liste eingrenzen oder nach weniger Feldern gruppieren.`,
  firstOrLast: 'bitte `first` oder `last` angeben, nicht beides.',
  tooManyIds: (most) => `erwartet werden höchstens ${most} IDs.`,
  expectedPageSize: (largest) => `erwartet wird eine Zahl von 0 bis ${largest}.`,
  cannotBeLive: (field) => `${field} zählt als Schreibzugriff und kann daher nicht Teil einer Live-Abfrage sein.`,
  liveStandsAlone: 'Eine Live-Abfrage wählt `live` unter einem einzigen Namen aus, und nichts daneben.',
  subscriptionUndecidable:
    'Die Berechtigung für dieses Abonnement ließ sich nicht rechtzeitig prüfen. Bitte neu abonnieren.',
  subscriptionFellBehind: (longest) =>
    `Das Abonnement lag mehr als ${longest} Ereignisse zurück. Bitte neu abonnieren und den Verlauf lesen.`,
  featureOff: (feature) => `Die Funktion ${feature} ist für diese Organisation abgeschaltet.`,
  notCovered: (permission, type) =>
    `Das vergibt oder entzieht ${permission}. Diese Berechtigung fehlt für den ganzen Bereich (${type}).`,
  ofAnotherOrganization: 'das gehört zu einer anderen Organisation.',
  cannotBeNull: 'der Wert darf nicht null sein. Stattdessen weglassen.',
  expectedName: (longest) => `erwartet werden 1 bis ${longest} Zeichen.`,
  expectedUrl: 'erwartet wird eine http- oder https-Adresse.',
  expectedDate: 'Erwartet wird ein Kalendertag in der Form "2030-05-17".',
  expectedDecimal: (digits) =>
    `Erwartet wird eine Zahl mit höchstens ${digits} Ziffern, als Text wie "12.5" oder als ganze Zahl.`,
  endBeforeStart: 'das Ende liegt vor dem Anfang.',
  negativeNumber: 'die Zahl darf nicht negativ sein.',
  higherLevel: 'Ein Konto mit einer höheren Stufe als der eigenen kann nicht geändert werden.',
  viewAsIsReadOnly: 'In der Ansicht als andere Person sind keine Änderungen möglich.',
  modelReplaced:
    'Das Modell wurde geändert, während diese Anfrage lief. Eine Mutation kann ausgeführt worden sein: Prüfe das, bevor du sie erneut sendest.',
  subscriptionOutdated: 'Das Modell wurde geändert und enthält nicht mehr alles, wonach dieses Abonnement fragt.',
  addedAndRemoved: 'dieselbe ID kann nicht zugleich hinzugefügt und entfernt werden.',
  existsAlready: 'Das gibt es bereits.',
  valueTaken: (field, type, parent) =>
    `Ein anderer Eintrag („${type}“) mit demselben „${parent}“ hat schon diesen Wert in „${field}“.`,
  keyTaken: 'Dieser Schlüssel ist vergeben: Ein Eintrag hat oder hatte ihn.',
  expectedUuid: 'Erwartet wird eine UUID wie 0b9c1f0e-6f5a-4c1d-9a57-3e2b8d4f7a10.',
  noTransition: (field, from, to) => `Für „${field}“ gibt es keinen Übergang von ${from} zu ${to}.`,
  moves: (type, field, from, to) => `ändert ${type}.${field} von ${from} zu ${to}`,
  stillInUse: 'Das wird noch verwendet oder verweist auf etwas, das es nicht mehr gibt.',
  cannotJoinTransaction:
    'Alle Änderungen einer Transaktion müssen in derselben Organisation liegen. Diese tut es nicht.',
  tooManyAtomicFields: (most) => `Eine Mutation mit @atomic hat höchstens ${most} Felder.`,
  noResolver: (field) => `Dieser Server hat keinen Code für ${field}.`,
  codeCannotWrite: 'Nur der Resolver einer Mutation und ein onWrite-Hook können schreiben.',
  didYouMean: (name) => `Gemeint ist vielleicht ${name}?`,

  // Signing in
  invalidToken: 'Das Token ist ungültig.',
  expiredToken: 'Das Token ist abgelaufen.',
  notBearer: 'Der Authorization-Header muss aus "Bearer" und einem Token bestehen.',
  providerUnavailable: 'Der Anmeldedienst ist nicht verfügbar. Bitte gleich noch einmal versuchen.',

  // HTTP
  unavailable: 'Der Dienst ist nicht verfügbar. Bitte gleich noch einmal versuchen.',
  intTooLarge: 'Diese Zahl ist zu groß für ein Int. Das Modell kann das Feld zu einem Float oder Decimal machen.',
  unexpectedError: 'Unerwarteter Fehler.',
  wrongMethod: (allowed) => `Dieser Pfad erlaubt nur ${allowed}.`,
  viewAsIsForAdmins:
    'Die Ansicht als andere Person steht nur Plattform-ADMINs offen, und nicht mit einem eingeschränkten Token.',
  expectedUserKey: 'erwartet wird der Schlüssel oder die ID einer Person, prozentkodiert.',
  unknownParameter: 'Unbekannter Parameter',
  unknownPage: 'Unbekannte Seite',
  unknownModule: 'Unbekanntes Modul',
  levelNotForGate: 'Nicht abfragbare Stufe',
  givenTwice: 'das ist doppelt angegeben.',
  oneGateQuestion: 'genau eines von page, module und permission angeben. level gehört zu module.',
  expectedJsonBody: 'Der Inhalt muss ein JSON-Objekt in UTF-8 sein, gesendet als application/json.',
  introspectionRestricted: (setting) => `Introspektion ist auf diesem Server eingeschränkt (${setting}).`,
  expectedOperationName: 'erwartet wird der Name einer Operation des Dokuments.',
  noBatching: 'Batching wird nicht unterstützt. Bitte jede Operation in einer eigenen Anfrage senden.',
  bodyTaken:
    'Der umgebende Server hat den Inhalt gelesen und nicht weitergegeben. In Fastify braucht der Handler Fastifys eigene Request und Reply.',
  wrongQueryHash: 'erwartet werden Version 1 und in sha256Hash der SHA-256-Hash der Abfrage.',
  mutationNeedsPost: 'Eine Mutation muss mit POST gesendet werden.',

  // Limits, by the name of their setting
  maxBodyBytes: (most) => `Die Anfrage ist größer als ${most} Bytes`,
  maxTokens: (most) => `Das Dokument ist mit ausgeschriebenen Fragmenten länger als ${most} Token`,
  maxDepth: (most) => `Die Operation ist mehr als ${most} Ebenen tief`,
  maxAliases: (most) => `Die Operation hat mehr als ${most} Aliasse`,
  maxRepeats: (most) => `Die Operation wählt ein Feld an einer Stelle mehr als ${most}-mal aus`,
  maxCost: (most) => `Mit ausmultiplizierten Seitengrößen kostet die Operation mehr als ${most}`,
  maxAnswerBytes: (most) => `Die Antwort wäre größer als ${most} Bytes`,
  requestTimeoutMs: (most) => `Die Abfrage hat länger als ${most} ms gebraucht`,
  anonymousLimit: (most) => `Mehr als ${most} Anfragen ohne Anmeldung in einer Minute`,
  checkInLimit: (most) => `Mehr als ${most} Check-ins in einer Minute`,
  statementTimeoutMs: (most) => `Die Datenbank hat länger als ${most} ms gebraucht`,
  rateLimit: (most) => `Mehr als ${most} Anfragen in einer Minute`,
  writeLimit: (most) => `Mehr als ${most} Mutationsfelder in einer Minute`,
  downloadLimit: (most) => `Mehr als ${most} Downloads in einer Minute`,
  maxUploadBytes: (most) => `Die Datei ist größer als ${most} Bytes`,
  maxPendingUploadBytes: (most) => `Die eigenen, noch nicht verwendeten Uploads wären größer als ${most} Bytes`,
  expectedFileName: (most) => `Erwartet wird der Name der Datei, mit 1 bis ${most} Zeichen.`,
  fileTypeRefused: (type, accepted) => `Dem Inhalt nach ist die Datei ${type}. Dieses Feld nimmt ${accepted}.`,
  fileTooLarge: (size, most) => `Die Datei hat ${size} Bytes. Dieses Feld nimmt höchstens ${most}.`,
  fileStoreUnavailable: 'Der Dateispeicher ist nicht erreichbar. Bitte später erneut versuchen.',
  uploadCutOff: 'Der Upload wurde abgebrochen.',
  uploadIsForm: 'Erwartet werden die Bytes der Datei selbst, kein Formular.',
  uploadWasParsed: 'Der umgebende Server hat die Datei gelesen. Bitte als application/octet-stream senden.',
  gateLimit: (most) => `Mehr als ${most} Seitenprüfungen in einer Minute`,
  maxSubscriptionsPerUser: (most) => `Es sind bereits ${most} eigene Subscriptions offen`,
  maxSubscriptions: (most) => `Der Server hat bereits ${most} offene Subscriptions`,

  // Permissions and staff maps
  unknownPermission: 'Unbekannte Berechtigung',
  expectedMap: 'erwartet wird ein Objekt.',
  unknownStaffFlag: 'Unbekanntes Team-Recht',
  expectedBoolean: 'erwartet wird true oder false.',
  unknownKey: 'Unbekannter Schlüssel',
  overrideMustNameEvent: (name) => `${name} muss eine Veranstaltung nennen, und jede nur einmal.`,

  // The rules of own types
  ruleTheUser: 'die Person',
  ruleIt: 'diesem Eintrag',
  ruleThatOne: 'diesem',
  ruleThis: (type) => `diesem Eintrag („${type}“)`,
  ruleAnd: ' und ',
  ruleOr: ', oder ',
  ruleQuoted: (text) => `„${text}“`,
  ruleFieldOf: (field, row) => `„${field}“ von ${row}`,
  ruleIsIn: (who, field, _many, row, so) => `${who} steht ${nicht(so)}in „${field}“ von ${row}`,
  ruleWhichIsIn: (name, field, _many, row) => `, ${name} steht in „${field}“ von ${row}`,
  ruleOnwards: (count, row) => `, und so weiter über ${count} weitere bis ${row}`,
  ruleConstant: (person, so) => (so ? `${person} ist irgendjemand, angemeldet oder nicht` : 'das trifft nie zu'),
  ruleSignedIn: (person, so) => `${person} ist ${nicht(so)}angemeldet`,
  ruleSignedInOrNot: (clause) => `${clause} (angemeldet oder nicht)`,
  ruleStanding: (person, word, so) =>
    `${person} ist ${nicht(so)}${{ staff: 'im Team', member: 'Mitglied', activeMember: 'Mitglied mit dem Status ACTIVE', officer: 'im Amt', insider: 'Insider' }[word]}`,
  ruleTrait: (person, trait, so) => `${person} hat ${nicht(so)}das Merkmal „${trait}“`,
  ruleHolds: (person, permission, row, so) => `${person} hat ${nicht(so)}${permission} bei ${row}`,
  ruleTie: (person, tie, row, so) =>
    person === null ? `bei ${row} gilt ${nicht(so)}„${tie}“` : `${person} gilt bei ${row} ${nicht(so)}als „${tie}“`,
  ruleDescribed: (clause, row, so) => `${so ? '' : 'es gilt nicht: '}${clause}${row === null ? '' : ` (bei ${row})`}`,
  ruleIncludes: (list, which, so) =>
    `${list} enthält ${so ? 'einen' : 'keinen'} Eintrag${which === null ? '' : `, für den gilt: ${which}`}`,
  ruleListEmpty: (field, row, so) => `die Liste „${field}“ von ${row} ist ${so ? '' : 'nicht '}leer`,
  ruleEvery: (list, which) => `für jeden Eintrag in ${list} gilt: ${which}`,
  ruleMeets: (field, so) => `${field} erfüllt die Regel${so ? '' : ' nicht'}`,
  ruleEmpty: (field, so) => `${field} ist ${nicht(so)}leer`,
  ruleMarked: (row, flag, so) => `bei ${row} ist „${flag}“ ${nicht(so)}gesetzt`,
  ruleEquals: (field, values, so) => `${field} ist ${nicht(so)}${values.join(' oder ')}`,
  ruleNumber: (field, comparison, n, so) =>
    `${field} ist ${nicht(so)}${{ '<': `kleiner als ${n}`, '<=': `${n} oder kleiner`, '>': `größer als ${n}`, '>=': `${n} oder größer` }[comparison]}`,
  ruleOrder: (left, comparison, right, ofTimes, so) => {
    const amounts = { '<': 'kleiner als', '<=': 'höchstens', '>': 'größer als', '>=': 'mindestens' };
    const times = { '<': 'früher als', '<=': 'spätestens', '>': 'später als', '>=': 'frühestens' };
    return `${left} ist ${nicht(so)}${(ofTimes ? times : amounts)[comparison]} ${right}`;
  },
  ruleSameRow: (left, right, so) => `bei ${left} und ${right} handelt es sich ${nicht(so)}um denselben Eintrag`,
  ruleHas: (list, value, so) => `${value} steht ${nicht(so)}in ${list}`,
  ruleCount: (list, which) => `die Zahl der Einträge in ${list}${which === null ? '' : ` (für die gilt: ${which})`}`,
  ruleSum: (what, list, which) =>
    `die Summe von ${what} über die Einträge in ${list}${which === null ? '' : ` (für die gilt: ${which})`}`,
  ruleLength: (field) => `die Länge von ${field}`,
  ruleNow: 'jetzt',
  ruleToday: 'heute',
  ruleDuration: (amount, unit) => amount.toLocaleString('de', { style: 'unit', unit, unitDisplay: 'long' }),
  ruleTier: (person, tier, so) => `${person} ist ${nicht(so)}Mitglied mit dem Status ACTIVE in der Stufe ${tier}`,
  ruleAttends: (person, event, so) => `${person} nimmt ${nicht(so)}an ${event} teil`,
  ruleAsItWas: (row) => `${row} vor der Änderung`,
  ruleCreating: (so) => `der Eintrag wird ${nicht(so)}neu angelegt`,
  checkRequires: (clause) => `Es muss gelten: ${clause}.`,
  writeRefused: (clause) => `Eine Änderung wird abgelehnt, wenn gilt: ${clause}.`,
  writeNeeds: (permission, clause) => `Die Berechtigung ${permission} ist nötig, wenn gilt: ${clause}.`,
  noOverlap: (type, from, to, per, when) =>
    `Zwei Einträge („${type}“)${per.length > 0 ? ` mit gleichem Wert in „${per.join('“ und „')}“` : ''} dürfen sich von „${from}“ bis „${to}“ nicht überschneiden${when === null ? '' : `, wenn gilt: ${when}`}.`,
  ruleTime: (field, before, amount, unit, so) =>
    amount === 0
      ? `${field} liegt ${nicht(so)}in der ${before ? 'Vergangenheit' : 'Zukunft'}`
      : `${field} ist ${nicht(so)}${before ? 'früher' : 'später'} als ${new Intl.RelativeTimeFormat('de').format(amount, unit)}`,

  // Attendance
  alreadyCheckedIn: (when) => `Dieses Ticket wurde bereits eingecheckt${when}.`,
  guestAlreadyIn: (name, when) => `${name} wurde bereits am ${when} eingecheckt.`,
  notAGuest: 'Diese Person hat keinen Platz bei dieser Veranstaltung.',
  guestNotAdmitted: 'Dieser Gast kann nicht eingelassen werden. Fragen Sie die Veranstalter.',
  userOrCode: 'geben Sie entweder user oder code an.',
  paymentUnconfirmed: 'Die Zahlung für dieses Ticket ist noch nicht bestätigt.',
  ticketDoesNotAdmit: 'Dieses Ticket berechtigt nicht zum Einlass. Bitte an die Veranstaltungsleitung wenden.',
  ticketForAnotherEvent: 'Dieses Ticket gilt für eine andere Veranstaltung.',
  itemClaimed: 'Diesen Beitrag hat bereits jemand anderes übernommen.',
  questionnaireInUse:
    'Eine Veranstaltung verlangt diesen Fragebogen und ließe ohne ihn alle ein. Zuerst die Anforderung aufheben.',
  questionnaireHasSubmissions:
    'Zu diesem Fragebogen gibt es Einreichungen. Mit withSubmissions: true werden sie mitgelöscht.',
  textNeeded: 'ein Text ist nötig.',
  freeTextHasNoOptions:
    'eine Frage der Art FREE_TEXT hat keine Optionen. Eine leere Liste oder eine andere Art angeben.',
  expectedCurrency: 'erwartet werden drei Großbuchstaben, etwa EUR.',
  membershipTiersHaveNoEffect: 'das wirkt nur, wenn purchasableBy MEMBERS oder INVITED_AND_MEMBERS ist.',
  quantityBelowSold: (sold) =>
    `Die Anzahl darf nicht unter der Zahl der gültigen Tickets (${sold}) liegen. Zuerst Tickets stornieren.`,
  tierHasTickets: 'In dieser Kategorie gibt es Tickets, die verloren gingen. Stattdessen den Verkauf beenden.',
  laterAttemptExists: 'Von dieser Person gibt es einen späteren Versuch. Bitte diesen bewerten.',
  alreadyHoldsTicket: 'Für diese Veranstaltung ist bereits ein Ticket vorhanden.',
  eventEnded: 'Diese Veranstaltung ist vorbei.',
  membershipInactive: 'Diese Veranstaltung ist für aktive Mitglieder und für Eingeladene.',
  ticketRequired: 'Für diese Veranstaltung ist ein Ticket nötig. Eine Zusage allein sichert keinen Platz.',
  eventCancelled: 'Diese Veranstaltung ist abgesagt.',
  shiftNeedsStarts: 'dafür braucht es `input.startsAt` und ein Original mit Beginn.',
  shiftOutOfRange: 'das verschöbe eine Zeit der Kopie aus den Jahren 1000 bis 9999 hinaus.',
  deadlinePassed: 'Die Anmeldefrist für diese Veranstaltung ist abgelaufen.',
  questionnaireRequired: 'Für diese Veranstaltung muss zuerst ein Fragebogen eingereicht werden.',
  questionnairePending: 'Der eingereichte Fragebogen wurde noch nicht bewertet.',
  questionnaireRejected: 'Der eingereichte Fragebogen wurde abgelehnt.',
  eventFull: 'Diese Veranstaltung ist ausgebucht.',
  soldOut: 'Diese Ticketkategorie ist ausverkauft.',
  expectedItemCount: (least, most) => `erwartet werden ${least} bis ${most} Einträge.`,
  expectedNumberInRange: (least, most) => `erwartet wird eine Zahl von ${least} bis ${most}.`,
  itemTwice: 'die Liste enthält denselben Eintrag zweimal.',
  wrongKindOfAnswer: (kind, right) => `eine Frage der Art ${kind} wird mit ${right} beantwortet.`,
  onlyOneOption: 'nur eine Option wählen.',
  answerNeeded: (question) => `${question} muss beantwortet werden.`,
  notInQuestionnaire: (type) =>
    `${type} gibt es hier nicht. Der Fragebogen wurde vielleicht geändert: bitte neu laden.`,
  tooManyQuestionnaires: (most) => `Eine Veranstaltung kann höchstens ${most} Fragebögen verlangen.`,
  alreadySubmitted: (status) =>
    `Die Einreichung hat den Status ${status}. Erneut einreichen geht nur nach einer Ablehnung.`,
  noQuestionnaireAttemptsLeft: 'Für diesen Fragebogen ist kein Versuch mehr übrig.',
  ticketCancelled: 'Dieses Ticket ist storniert.',

  // Competitions
  signUpNotApproved: 'Nur eine Meldung im Status APPROVED kann eingeteilt werden.',
  tournamentFull: 'Das Turnier ist voll.',
  registrationClosed: 'Die Anmeldung ist geschlossen.',
  outOfRange: (min, max, value) => `erwartet werden ${min} bis ${max}, angegeben wurden ${value}.`,
  cannotVerifyOneself: 'Niemand kann sich selbst verifizieren.',
  notInGoodStanding: 'Diese Person gehört weder zum Personal noch ist sie Mitglied im Status ACTIVE.',
  verifiedRacersOnly: 'Die Teilnahme ist nur mit einer Verifizierung möglich.',
  staleRevision: (revision) => `Das Rennen hat nicht die Revision ${revision}. Vor der Prüfung bitte neu laden.`,
  playersAreFixed: 'Die Besetzung lässt sich nur im Status SCHEDULED ändern.',
  playersMustBeEntrants: 'alle müssen für das Turnier angemeldet sein.',
  winnerMustBePlayer: 'gewinnen kann nur, wer in einem Match im Status FINISHED gespielt hat.',
  qualifierNotOpen: 'Die Qualifikation ist nicht geöffnet.',
  noRaceAttemptsLeft: 'Es ist kein Versuch mehr übrig.',
  expectedCronSchedule: (schedule) =>
    `${schedule} ist kein Cron-Zeitplan aus fünf Feldern, der je fällig wird, wie etwa "0 3 * * MON".`,
  expectedTimeZone: (timeZone) => `${timeZone} ist keine Zeitzone wie etwa "Europe/Berlin".`,
  expectedJsonObject: 'erwartet wird ein JSON-Objekt.',

  // Conventions
  departmentMayHaveRecords:
    'Diese Abteilung hat möglicherweise Einträge. Mit releaseRecords: true bleiben sie in ihren Modulen.',
  departmentOfAnotherEvent: 'diese Abteilung gehört zu einer anderen Veranstaltung.',
  departmentLacksModule: (module) => `dieser Abteilung gehört das Modul ${module} nicht.`,
  wouldOpenModule: (module, permission) =>
    `Das würde das Modul ${module} für die eigene Person öffnen. Dafür ist ${permission} nötig.`,

  // Events
  wrongEventStatus: (from, to) => `Nur eine Veranstaltung im Status ${from.join(' oder ')} kann ${to} werden.`,

  // Organizations
  userOrEmail: 'entweder user oder email angeben.',
  alreadyMember: 'Es gibt bereits eine Mitgliedschaft, und ein Beitritt ändert sie nicht.',
  ownerCannotLeave: 'Wem die Organisation gehört, kann sie nicht verlassen. Sie muss erst übertragen werden.',
  membershipTierInUse: 'Eine Ticketkategorie ist auf diese Mitgliedsstufe beschränkt. Das muss zuerst geändert werden.',
  ownersStandingIsFixed: 'Der Status der Person, der die Organisation gehört, lässt sich nicht ändern.',
  ownerMustBeActive: 'einem inaktiven Konto kann keine Organisation gehören.',
  ownStandingIsFixed: 'Der eigene Status lässt sich nicht ändern.',

  // Invitations
  noSuchInvitation: 'Diese Einladung gibt es nicht, oder sie gilt nicht mehr.',
  otherAddress: 'Diese Einladung gilt für eine andere E-Mail-Adresse. Bitte mit der Adresse anmelden, an die sie ging.',
  ownInvitation: 'Die eigene Einladung lässt sich nicht annehmen.',
  tierOnEventInvitation: 'eine Einladung zu einer Veranstaltung hat keine Mitgliedsstufe.',
  atLeastOneUse: 'erwartet wird 1 oder mehr.',
  signInByMailIsOff: 'Die Anmeldung per E-Mail ist nicht eingeschaltet.',
  tooManySignInLinks:
    'Es wurde kein Link gesendet: Aus diesem Netz wurden zu viele angefordert. Versuchen Sie es in einer Stunde oder in einem anderen Netz.',
  noSuchSignInLink: 'Dieser Link wurde schon benutzt oder ist abgelaufen. Bitte einen neuen anfordern.',

  // Member lists
  expectedBase64: 'Erwartet werden die Bytes einer Datei in Base64.',
  rosterLine: (line) => `Zeile ${line}`,
  rosterTooLarge: (megabytes) => `Die Datei ist größer als ${megabytes} MB, oder sie ist es entpackt.`,
  rosterTooLong: (rows) => `Die Datei hat mehr als ${rows} Zeilen. Bitte aufteilen.`,
  rosterTooSpread:
    'Die Datei hat zu viele Zellen, oder Werte zu weit unten oder rechts. Bitte die nötigen Spalten in eine neue kopieren.',
  rosterDamaged: 'Die Datei ist beschädigt oder unvollständig. Bitte erneut als CSV oder xlsx speichern.',
  rosterOtherFormat:
    'Das ist ein anderes Format, etwa xls oder ods, oder es hat ein Passwort. Bitte als CSV oder xlsx speichern.',
  rosterEmpty: 'Die Datei ist leer.',
  rosterNoHeader: 'Es wurde keine Spalte mit Adressen gefunden. Sie braucht die Überschrift "E-Mail".',
  rosterMixedEncodings:
    'Die Datei ist UTF-8, diese Zeile aber nicht. Bitte ihre Buchstaben korrigieren und als UTF-8 speichern.',
  rosterUnknownEncoding:
    'Die Datei ist weder Unicode noch in einer westlichen Codepage. Bitte als UTF-8 speichern oder die Kodierung angeben.',
  rosterNoSuchEncoding: (encoding) => `${encoding} ist keine bekannte Kodierung. Ein Beispiel ist windows-1250.`,
  rosterGuessedEncoding: (encoding) =>
    `Die Datei ist nicht UTF-8 und wurde als ${encoding} gelesen. Bitte die Umlaute in den Namen prüfen.`,
  rosterSkippedSheet: (sheet) => `Das Blatt ${sheet} enthält auch Adressen und wurde nicht gelesen.`,
  rosterTiersSkipped: 'Die Mitgliedsstufen wurden nicht gelesen, weil dafür member:manage nötig ist.',
  rosterOpenQuote: 'In dieser Zeile wird ein Anführungszeichen nicht geschlossen.',
  rosterTooManyCells:
    'Die Zeile hat mehr Zellen als die Kopfzeile. Eine Zelle mit dem Trennzeichen gehört in Anführungszeichen.',
  rosterNoAddress: 'Die Zeile hat keine Adresse.',
  rosterRepeated: (line) => `Die Adresse steht schon in Zeile ${line}.`,
  rosterSuperseded: (line) => `Diese Person ist ausgetreten, und Zeile ${line} hat dieselbe Adresse.`,
  rosterWhichSheet: (sheets) => `Bitte das Blatt mit den Mitgliedern wählen: ${sheets}.`,
  rosterNoSuchSheet: (sheet, known) => `Es gibt kein Blatt ${sheet}. Die Datei hat ${known || 'keine Blätter'}.`,
  rosterWhichColumn: (field, columns) => `Bitte die Spalte für ${field} wählen: ${columns}.`,
  rosterNoSuchColumn: (column, known) => `Es gibt keine Spalte ${column}. Die Datei hat ${known}.`,
  rosterColumnTwice: (column) => `Die Spalte ${column} wurde für zwei Angaben gewählt.`,
  rosterNoNames: 'Keine Spalte wurde als Name gelesen. Falls die Datei eine hat, bitte wählen.',
  rosterHiddenRows: (lines) => `Auch ausgeblendete Zeilen wurden gelesen: ${lines}.`,
  rosterAboveHeader: (lines) => `Zeilen über der Kopfzeile enthalten Adressen und wurden nicht gelesen: ${lines}.`,
  rosterAddresses: 'die Adresse',
  rosterNames: 'den Namen',
  rosterFirstNames: 'den Vornamen',
  rosterMiddleNames: 'den zweiten Vornamen',
  rosterLastNames: 'den Nachnamen',
  rosterTiers: 'die Mitgliedsstufe',
  rosterStatuses: 'den Status',
  rosterLeft: 'Laut Liste ist diese Person ausgetreten oder gesperrt.',
  rosterMalformedAddress: (address) => `${address} ist keine E-Mail-Adresse.`,
  rosterLongName: (most) => `Der Name ist länger als ${most} Zeichen.`,
  rosterUnknownStatus: (status) => `Unbekannter Status ${status}. Erwartet wird ACTIVE, PAUSED, CANCELLED oder BANNED.`,
  rosterUnknownTier: (tier, known) => `Unbekannte Mitgliedsstufe ${tier}. Die Organisation hat ${known || 'keine'}.`,
  rosterAmbiguousTier: (tier) =>
    `Mehrere Mitgliedsstufen heißen ${tier}. Bitte eine umbenennen oder ihren Schlüssel angeben.`,
  headingName: 'Name',
  headingStatus: 'Status',
  headingTier: 'Stufe',
  headingUser: 'Person',
  headingSince: 'Seit',
  headingKind: 'Art',
  headingCheckedIn: 'Eingecheckt',
  headingRole: 'Rolle',
  headingScope: 'Bereich',
  headingFrom: 'Von',
  headingUntil: 'Bis',
  headingTime: 'Zeit',
  headingAction: 'Aktion',
  headingOutcome: 'Ergebnis',
  headingActor: 'Von wem',
  headingTarget: 'Ziel',
  headingTargetName: 'Name des Ziels',
  headingNames: 'Weitere Namen',
  headingPermission: 'Berechtigung',
  headingBefore: 'Vorher',
  headingAfter: 'Nachher',

  // Mail
  mailGreeting: 'Guten Tag,',
  mailGreetingByName: (name) => `Guten Tag ${name},`,
  mailInvitationSubject: (name) => `Einladung: ${name}`,
  mailInvitesToJoin: (author, name) =>
    `${author} lädt Sie ein, Mitglied bei ${name} zu werden. Mit diesem Link nehmen Sie die Einladung an:`,
  mailInvitesToEvent: (author, name) =>
    `${author} lädt Sie zu ${name} ein. Mit diesem Link nehmen Sie die Einladung an:`,
  mailInvitationEnds: (date) =>
    `Der Link gilt nur für Ihre Adresse und bis zum ${date}. Wenn Sie nicht annehmen möchten, müssen Sie nichts tun.`,
  mailSignInSubject: (host) => `Anmeldung bei ${host}`,
  mailSignInHow: 'mit diesem Link melden Sie sich an:',
  mailSignInEnds:
    'Er gilt einmal und für 15 Minuten. Geben Sie ihn nicht weiter. Wenn Sie ihn nicht angefordert haben, müssen Sie nichts tun.',
  mailToMember: (organization) => `Sie erhalten diese Nachricht als Mitglied von ${organization}. Zum Abbestellen:`,
  mailCalledOff: (event) => `Abgesagt: ${event}`,
  mailPlaceSubject: (event) => `Ihr Platz bei ${event}`,
  mailHasPlace: (event) => `Sie haben einen Platz bei ${event}.`,
  mailUnpaid: 'Ihr Ticket gilt, sobald die Veranstalter Ihre Zahlung bestätigt haben.',
  mailTicketCode: (code) =>
    `Zeigen Sie am Einlass den angehängten QR-Code oder nennen Sie den Code Ihres Tickets: ${code}`,
  mailShowCode: 'Zeigen Sie am Einlass den angehängten QR-Code oder nennen Sie Ihren Namen.',
  mailEventPage: 'Hier sehen Sie die Veranstaltung und können Ihren Platz freigeben:',
  mailToAttendee: (organization, event) =>
    `Sie erhalten diese Nachricht, weil Sie einen Platz bei ${event} haben. Zum Abbestellen der E-Mails von ${organization}:`,

  // The pages that a link opens
  linkPageNeedsScript: 'Diese Seite braucht JavaScript.',
  linkPageOffline: 'Der Server war nicht erreichbar.',
  linkPageRetry: 'Noch einmal versuchen',
  linkPageInvited: (name) => `Einladung zu ${name}`,
  linkPageSignInFirst: 'Melden Sie sich an, um die Einladung anzunehmen.',
  linkPageDead: 'Diese Einladung gilt nicht mehr',
  linkPageDeadHow:
    'Sie wurde vielleicht benutzt, zurückgezogen oder ersetzt, oder sie ist abgelaufen. Bitten Sie um eine neue.',
  linkPageAccept: 'Einladung annehmen',
  linkPageDecline: 'Ablehnen',
  linkPageYourName: 'Ihr Name',
  linkPageAccepted: (name) => `Willkommen bei ${name}`,
  linkPageAcceptedHow: 'Sie haben die Einladung angenommen.',
  linkPageUsedBefore: 'Sie haben diese Einladung schon einmal benutzt. Bitten Sie um eine neue.',
  linkPageOpenConsole: 'Weiter zu Doorlist',
  linkPageSignIn: 'Anmelden',
  linkPageSignInHow: 'Mit einem Klick melden Sie sich auf diesem Gerät an.',
  linkPageSignInWith: (name) => `Mit ${name} anmelden`,
  linkPageSignedInAs: (name) => `Sie sind als ${name} angemeldet`,
  linkPageSignOut: 'Abmelden',
  linkPageAddress: 'E-Mail-Adresse',
  linkPageMailMe: 'Link zusenden',
  linkPageNewLink: 'Neuen Link anfordern',
  linkPageCheckMail: 'Sehen Sie in Ihr Postfach',
  linkPageCheckMailHow: (name) => `Wenn sich ${name} hier anmelden kann, ist ein Link unterwegs. Er gilt 15 Minuten.`,
  linkPageHaveToken: 'Ich habe ein Token',
  linkPageToken: 'Token',
  linkPageUseToken: 'Token verwenden',
  linkPageBadToken: 'Das Token ist ungültig.',
  linkPageNotAllowed: 'Das ist für Sie gerade nicht möglich.',
  linkPageGone: 'Das gibt es nicht mehr.',
  linkPageTooFast: 'Das war zu viel in einer Minute. Warten Sie kurz und versuchen Sie es erneut.',
  linkPageNewHere: 'Ohne Konto und ohne Einladung kommt keine E-Mail. Bitten Sie die Veranstalter um eine Einladung.',
  linkPageKeepOnDevice: 'Auf diesem Gerät angemeldet bleiben',
  linkPageStaySignedIn: 'Mit dem angemeldeten Konto fortfahren',
  linkPageBarred: 'Sie können diese Einladung nicht annehmen',
  linkPageBarredHow: (name) =>
    `Die Organisation lässt das Konto von ${name} nicht zu. Fragen Sie die Person, die Sie eingeladen hat.`,
  linkPageNoPlaceYet: 'Eine Einladung reserviert noch keinen Platz.',
  linkPageOpenEvent: 'Auf der Seite der Veranstaltung anmelden',
  linkPageSignInToSee: 'Melden Sie sich an, um die Veranstaltung zu sehen',
  linkPageSignInToSeeHow: 'Sie ist vielleicht nur für Mitglieder oder geladene Gäste.',
  linkPageSignInToCome: 'Zum Teilnehmen anmelden',
  linkPageSignInForTickets: 'Melden Sie sich an, um Ihre Tickets, Antworten und Anfragen zu sehen.',
  linkPageNoEvent: 'Diese Veranstaltung kann nicht angezeigt werden',
  linkPageNoEventHow:
    'Sie ist nicht für dieses Konto bestimmt, oder es gibt sie nicht mehr. Fragen Sie die Person, von der Sie den Link haben.',
  linkPageHostedBy: (name) => `Veranstaltet von ${name}`,
  linkPageNoDate: 'Noch kein Termin',
  linkPageCalledOff: 'Diese Veranstaltung ist abgesagt.',
  linkPageDraft: 'Dies ist ein Entwurf. Gäste sehen ihn noch nicht.',
  linkPageEnded: 'Diese Veranstaltung ist vorbei.',
  linkPageClosed: 'Die Anmeldung ist geschlossen.',
  linkPageDeadlinePassed: 'Die Anmeldefrist ist abgelaufen.',
  linkPageFull: 'Diese Veranstaltung ist ausgebucht.',
  linkPageActiveMembersOnly: 'Diese Veranstaltung ist für aktive Mitglieder und geladene Gäste.',
  linkPageAfterQuestions: 'Sie können sich anmelden, sobald Ihre Antworten angenommen sind.',
  linkPageSignUpBy: (name) => `Anmeldung bis ${name}`,
  linkPageTickets: 'Tickets',
  linkPageFree: 'Kostenlos',
  linkPageGetTicket: 'Ticket holen',
  linkPageReserve: 'Ticket reservieren',
  linkPagePayHow: 'Sie bezahlen direkt bei den Veranstaltern, nicht auf dieser Seite.',
  linkPageForMembers: 'Für Mitglieder',
  linkPageForInvited: 'Für geladene Gäste',
  linkPageForMembersAndInvited: 'Für Mitglieder und geladene Gäste',
  linkPageNotForYou: 'Für Sie nicht erhältlich',
  linkPageSoldOut: 'Ausverkauft',
  linkPageSaleEnded: 'Nicht mehr erhältlich',
  linkPageSaleStarts: (name) => `Erhältlich ab ${name}`,
  linkPageLeft: (name) => `Noch ${name}`,
  linkPageAreYouComing: 'Kommen Sie?',
  linkPageYes: 'Ja, ich komme',
  linkPageMaybe: 'Vielleicht',
  linkPageNo: 'Nein',
  linkPageSaidMaybe: 'Sie haben mit Vielleicht geantwortet. Das reserviert keinen Platz.',
  linkPageSaidNo: 'Sie haben abgesagt.',
  linkPageWithdrawAnswer: 'Antwort zurückziehen',
  linkPageYourPlace: 'Ihr Platz',
  linkPageGoing: 'Sie haben einen Platz.',
  linkPageHadPlace: 'Sie hatten einen Platz.',
  linkPageCheckedIn: 'Sie sind eingecheckt.',
  linkPageUnpaid: 'Ihr Platz ist reserviert. Das Ticket gilt, sobald die Veranstalter Ihre Zahlung bestätigt haben.',
  linkPageToPay: (name) =>
    `Ihr Platz ist reserviert. Zahlen Sie ${name} an die Veranstalter. Das Ticket gilt, sobald sie das bestätigt haben.`,
  linkPageQrCode: 'Ihr QR-Code für den Einlass',
  linkPageShowAtDoor: 'Zeigen Sie dies am Einlass.',
  linkPageAddToCalendar: 'In meinen Kalender eintragen',
  linkPageUpdateCalendar: 'Meinen Kalender aktualisieren',
  linkPageCannotCome: 'Ich kann nicht kommen',
  linkPageGiveUpHow: 'Ihr Platz geht an die nächste Person, die sich anmeldet, und Ihr QR-Code gilt nicht mehr.',
  linkPageNoRefund: 'Wegen einer Erstattung wenden Sie sich an die Veranstalter.',
  linkPageGiveUp: 'Meinen Platz freigeben',
  linkPageAnswerFirst: 'Beantworten Sie diese Fragen, bevor Sie sich anmelden.',
  linkPageOptional: (name) => `${name} (freiwillig)`,
  linkPageAnswerNeeded: (name) => `„${name}“ braucht eine Antwort.`,
  linkPageSendAnswers: 'Antworten senden',
  linkPageAnswersWait:
    'Ihre Antworten liegen den Veranstaltern vor. Sobald sie angenommen sind, können Sie sich hier anmelden.',
  linkPageAnswersRejected: 'Ihre Antworten wurden nicht angenommen, daher können Sie sich nicht anmelden.',
  linkPageAnswersRejectedOnce: 'Ihre Antworten wurden nicht angenommen. Sie können noch einmal antworten.',
  linkPagePotluck: 'Wer bringt was mit',
  linkPageClaim: 'Das bringe ich mit',
  linkPageRelease: 'Das kann ich nicht mitbringen',
  linkPageYouBring: 'Das bringen Sie mit.',
  linkPageBrings: (name) => `Das bringt ${name} mit.`,
  linkPageSomethingElse: 'Was Sie außerdem mitbringen',
  linkPageAddItem: 'Hinzufügen',
  linkPageJoin: (name) => `Mitglied bei ${name} werden`,
  linkPageFound: (name) => `${name} gründen`,
  linkPageJoinMessage: 'Ein paar Worte über Sie (freiwillig)',
  linkPageAskToJoin: 'Mitgliedschaft anfragen',
  linkPageAsked: 'Sie haben die Mitgliedschaft angefragt.',
  linkPageYourTickets: 'Ihre Tickets und Anfragen',
  linkPageYourRequests: 'Ihre Anfragen',
  linkPageNoTickets: 'Sie sind für nichts Kommendes angemeldet.',
  linkPageComing: 'Demnächst',
  linkPagePast: 'Vergangene Veranstaltungen',
  linkPageOtherEvents: 'Weitere Veranstaltungen',
  linkPageHiddenEvent: 'Eine Veranstaltung, die Sie nicht mehr sehen',
  linkPageHiddenOrganization: 'einer Organisation',
  linkPageWaiting: 'Wartet auf Antwort',
  linkPageApproved: 'Angenommen',
  linkPageDeclined: 'Abgelehnt',
  linkPageWithdrawRequest: 'Anfrage zurückziehen',
  linkPageUnsubscribe: 'Abbestellen',
  linkPageUnsubscribeFrom: (name) => `E-Mails von ${name} abbestellen?`,
  linkPageUnsubscribeHow:
    'Mitteilungen und Nachrichten zu Veranstaltungen kommen dann nicht mehr per E-Mail. Sonst ändert sich nichts.',
  linkPageUnsubscribed: (name) => `Sie erhalten keine E-Mails mehr von ${name}`,
  linkPageResubscribe: 'E-Mails wieder erhalten',
  linkPageResubscribed: (name) => `Sie erhalten wieder E-Mails von ${name}`,
  linkPageDeadLink: 'Dieser Link gilt nicht mehr',
  linkPageDeadLinkHow: 'Prüfen Sie, ob er ganz kopiert wurde, oder nehmen Sie den aus einer neueren E-Mail.',
  linkPageMailbox: 'Die E-Mails der Demo',
  linkPageMailboxHow:
    'Die Demo verschickt nichts. Was sie verschickt hätte, steht hier, das Neueste zuerst. Laden Sie eine Adresse ein oder senden Sie eine Mitteilung, und laden Sie die Seite neu.',
  linkPageMailTo: (name) => `An ${name}`,

  // Platform
  expectedCommandName:
    'erwartet werden 1 bis 32 Kleinbuchstaben, Ziffern, Binde- oder Unterstriche, ohne Präfix wie "!".',
  expectedOneOf: (choices) => `erwartet wird einer der Werte ${choices}.`,
  ownRateLimitIsFixed: 'Das eigene Anfragelimit kann nicht geändert werden.',
  requesterInactive: 'Die antragstellende Person hat kein aktives Konto. Die Organisation würde niemandem gehören.',
  tooManyPendingRequests: (most) =>
    `Es warten bereits ${most} Anträge. Zuerst muss einer zurückgezogen oder geprüft werden.`,
  alreadyReported: (status) => `Diese Anfrage wurde bereits als ${status} gemeldet.`,
  expectedOneLine: (longest) => `erwartet werden 1 bis ${longest} Zeichen in einer Zeile.`,
  raceTimeAccountTaken:
    'Dieses RaceTime-Konto ist mit einer anderen Person verknüpft. Die Verknüpfung muss dort zuerst gelöst werden.',
  alreadyReviewed: (status) => `Das wurde bereits geprüft und hat den Status ${status}.`,
  bearerCannotHaveRights:
    'Wer mit dem Token einer Welt angemeldet ist, kann keine Stufe und keine direkten Berechtigungen erhalten.',
  reservedPermission: (permission) => `${permission} ist reserviert und kann nicht direkt vergeben werden.`,
  ownerCannotBeErased: (names) =>
    `Diesem Konto gehört ${names}. Bitte zuerst jede seiner Organisationen übertragen oder löschen.`,
  lastSuperadminCannotBeErased:
    'Der letzte aktive SUPERADMIN kann nicht gelöscht werden. Zuerst muss jemand anderes diese Stufe erhalten.',
  tokenCannotErase: 'Mit einem API-Token oder einem Welt-Token lässt sich kein Konto löschen. Bitte zuerst anmelden.',
  lastSuperadmin:
    'Der letzte aktive SUPERADMIN kann nicht deaktiviert werden. Zuerst muss jemand anderes diese Stufe erhalten.',

  // Recruitment
  alreadyApplied: 'Für diese Stelle liegt bereits eine Bewerbung vor.',
  applicationsClosed: 'Die Bewerbungsfrist ist abgelaufen.',
  tooManyApplications: (maxApplications) =>
    `Die Höchstzahl an Bewerbungen in dieser Runde (${maxApplications}) ist erreicht.`,
  onlyApplicantWithdraws: 'Eine Bewerbung kann nur zurückziehen, wer sie eingereicht hat.',
  rejectedApplicationStays: 'Eine abgelehnte Bewerbung kann nicht zurückgezogen werden.',
  useWithdrawApplication: 'zurückziehen kann nur, wer sich beworben hat, mit withdrawApplication.',
  applicationWithdrawn: 'Diese Bewerbung wurde zurückgezogen.',
  moveWouldGive: (permission) =>
    `Das Verschieben würde die Berechtigung ${permission} verschaffen, die am bisherigen Ort fehlt.`,

  // Roles
  stillOwnsRows:
    'Hierzu gehören noch Stellen, Gesprächsräume oder Sitzungsunterlagen. Diese zuerst verschieben oder löschen.',
  controlCharactersInName: 'ein Name darf keine Steuerzeichen enthalten.',
  shadowsBuiltInRole: (name, builtIn) =>
    `${name} würde die eingebaute Rolle ${builtIn} verdecken. Bitte einen anderen Namen wählen.`,
  roleNameTaken: (name) => `Es gibt bereits eine Rolle namens ${name}.`,
  notGrantable: (permission) =>
    `keine Rolle kann ${permission} vergeben: Die Berechtigung ist reserviert oder ihr Ziel gehört zu keiner Organisation.`,
  outlastsCaller: (until) =>
    `Das würde länger gelten als das eigene Recht, es zu vergeben. Möglich ist es höchstens bis ${until}.`,
  termEndsBeforeStart: (end, start) => `die Amtszeit würde ${end} enden, also nicht nach ihrem Beginn (${start}).`,
  handOverHasEnded: (end) => `${end} ist vorbei, die Nachfolge bekäme also nichts.`,
  invitationsWillEnd: (count) =>
    count === 1
      ? '1 offene Einladung wird ungültig, weil die einladende Person das Recht dazu verliert.'
      : `${count} offene Einladungen werden ungültig, weil die Einladenden das Recht dazu verlieren.`,
  messageHasNoText: 'eine Nachricht braucht einen Text.',
  handOverToOneself: 'das ist die Person, die übergibt. Bitte die Nachfolge angeben.',
  successorHasRole: (role) =>
    `Die Nachfolge hat die Rolle ${role} schon für eine andere Zeit, mit einer Lücke dazwischen. Bitte diese zuerst ändern oder entziehen.`,
  successorIsStaff:
    'Die Nachfolge ist schon im Team, mit anderen Rechten oder für eine andere Zeit. Bitte das zuerst ändern oder beenden.',
  granteeNotInGoodStanding:
    'diese Person ist weder im Team noch aktives Mitglied (ACTIVE) und kann keine Rolle erhalten.',
  unknownRole: 'Unbekannte Rolle',

  // Worlds
  worldLacksOwnerRole: (role) =>
    `In dieser Welt fehlt die Rolle ${role}. Der neue Raum wäre für die erstellende Person unsichtbar.`,
  notAWorldPermission: (permission) => `${permission} ist keine Berechtigung für eine Welt oder einen Raum.`,
  messageToOneself: 'eine Direktnachricht geht an eine andere Person.',
  expectedRoleName: (longest) =>
    `ein Rollenname hat 1 bis ${longest} Zeichen, keine Steuerzeichen und keine Leerzeichen am Rand.`,
  listedTwice: (key) => `${key} ist doppelt aufgeführt.`,
  atMost: (most) => `es dürfen höchstens ${most} sein.`,
  emptyText: 'der Text ist leer.',
  roomKindIsFixed: 'die Art eines Raums lässt sich nicht ändern.',
  wrongKindOfRoom: (kind) => `das hat nur ein Raum der Art ${kind}.`,
  ownWorldStatusIsFixed: 'Der eigene Status lässt sich nicht ändern.',
  expectedTraitList: (longest) =>
    `erwartet wird eine Liste von Traits oder von Trait-Listen. Ein Trait ist ein Text mit 1 bis ${longest} Zeichen.`,

  // Inspection
  notHeldOn: (permission, type) => `${permission} gilt nicht für den Typ ${type}.`,
  notHeldOnType: (permission) => `${permission} gilt nicht für den Typ`,
  tooManyChecks: (most) => `höchstens ${most} Prüfungen sind erlaubt.`,
  permissionHasNoTarget: (permission) => `${permission} hat kein Ziel. Bitte weglassen.`,
  permissionNeedsTarget: (permission, targets) => `${permission} braucht ein Ziel: ${targets}.`,

  // Webhooks
  expectedWebhookUrl: 'Erwartet wird eine https-Adresse ohne Benutzernamen und Passwort.',
  webhookAddressNotAllowed:
    'Webhooks gehen nur an öffentliche https-Adressen, es sei denn, DOORLIST_WEBHOOK_ALLOW nennt die Adresse.',
  notAWebhookType: (type) =>
    `${type} ist kein Typ, dessen Einträge zu einer Organisation gehören und sich verfolgen lassen.`,
  noWebhookAction: 'Mindestens eines von CREATED, UPDATED und DELETED ist nötig.',
  expectedSelection: 'Erwartet werden die Felder eines Typs in geschweiften Klammern, etwa { id }.',
  tooManyWebhooks: (most) => `Die Organisation hat schon ${most} Webhooks. Zuerst muss einer gelöscht werden.`,
  tokenCannotEditWebhook: 'Ein API-Token kann nur die Webhooks ändern, die es selbst angelegt hat.',
  webhookIsPaused: (reason) => `Der Webhook ist pausiert (${reason}).`,

  // Tokens
  expectedFutureTime: 'der Zeitpunkt muss in der Zukunft liegen.',
  tokenCannotCreateTokens: 'Mit einem API-Token oder dem Token einer Welt lassen sich keine Token erstellen.',
  tooManyApiTokens: (most) => `Es gibt bereits ${most} eigene API-Token. Zuerst muss eines widerrufen werden.`,
  tokenCannotBeWidened: (permission) =>
    `das Token hat ${permission} nicht und lässt sich nicht erweitern. Stattdessen ein neues erstellen.`,
  tokenCannotBeExtended: 'das Token läuft früher ab und lässt sich nicht verlängern. Stattdessen ein neues erstellen.',
};
