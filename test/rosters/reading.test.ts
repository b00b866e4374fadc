import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { csvRows } from '../../src/rosters/csv.ts';
import { readRoster } from '../../src/rosters/read.ts';

const LIMITS = { rows: 20, bytes: 2 ** 20 };
const read = (file, encoding) => readRoster(Buffer.from(file), LIMITS, { encoding });
const people = async (file, encoding) =>
  (await read(file, encoding)).entries.map(({ kind, email, name }) =>
    kind === 'PERSON' ? `${name} <${email}>` : kind,
  );
const refusal = (file) => read(file).then(JSON.stringify, ({ line, message }) => `${line ?? '-'}: ${message}`);
const xlsx = (...sheets) => writeXlsx(sheets.map((data, index) => ({ data, sheet: `List ${index}` }))).toBuffer();

const CLEAN = 'Email,Name\nase@example.org,Åse Østby\njg@example.org,"Jürgen Groß, jr."\n';
const BOTH = ['Åse Østby <ase@example.org>', 'Jürgen Groß, jr. <jg@example.org>'];
const ROWS = parse(CLEAN);
const separatedBy = (separator) => `${ROWS.map((row) => row.join(separator)).join('\r\n')}\r\n`;

describe('a list as people save it gives the same people', () => {
  test.each(
    Object.entries({
      'with a byte-order mark': `\ufeff${CLEAN}`,
      ...Object.fromEntries(
        ['utf-16le', 'utf-16be', 'utf-32le', 'windows-1252', 'macintosh', 'cp850'].map((encoding) => [
          `in ${encoding}`,
          iconv.encode(CLEAN, encoding),
        ]),
      ),
      'as Unicode Text': iconv.encode(separatedBy('\t'), 'utf-16le', { addBOM: true }),
      'with semicolons': separatedBy(';'),
      'with a line that names the separator': `sep=|\n${separatedBy('|')}`,
      'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'with accents as characters of their own': CLEAN.normalize('NFD'),
      'with spaces round its cells':
        ' EMAIL , name \n ase@example.org , Åse  Østby\njg@example.org, "Jürgen Groß, jr."',
      'under a title that says e-mail too': `Members, 2030\nE-mail:\nContact,office@example.org\n\n${CLEAN}`,
      'with many blank rows': CLEAN.replace('\njg', `\n${',\n'.repeat(100)}jg`) + ',\n'.repeat(5000),
      'pasted together': CLEAN.replace('\njg', '\nEmail,Name\njg'),
      'with links for addresses': CLEAN.replace('ase@', 'mailto:ase@').replace('jg@example.org', 'J <jg@example.org>'),
      'in German, where Name is the last name':
        'Name;Vorname;E-Mail-Adresse\nØstby;Åse;ase@example.org\nGroß, jr.;Jürgen;jg@example.org',
      'where Name is the first name, or all of it':
        'Name,Surname,Email\nÅse,Østby,ase@example.org\n"Jürgen Groß, jr.",GROß,jg@example.org',
      ...Object.fromEntries(
        ['Contact name', 'Name, Vorname', 'Vorname Nachname', 'For- og etternavn'].map((title) => [
          `with the names under ${title}`,
          CLEAN.replace('Name', `"${title}"`),
        ]),
      ),
      'copied from a mail program': 'Åse Østby <ase@example.org>\n"Jürgen Groß, jr." <jg@example.org>',
      'in Norwegian':
        'FORNAVN\tETTERNAVN\tBy\tE-POST\nÅse\tØstby\t\tase@example.org\n\tJürgen Groß, jr.\t\tjg@example.org',
      'from Mailchimp, zipped': zipSync({
        'subscribed_members_export.csv': strToU8(
          '"Email Address","First Name","Last Name",Address,MEMBER_RATING,EMAIL_TYPE,TAGS\n' +
            'ase@example.org,Åse,Østby,,2,html,"""Alto"",""Board"""\njg@example.org,Jürgen,"Groß, jr.",,2,html,\n',
        ),
      }),
      'from Google Contacts':
        'First Name,Middle Name,Last Name,Phonetic First Name,Organization Name,Notes,E-mail 1 - Label,E-mail 1 - Value,E-mail 2 - Value\n' +
        'Åse,,Østby,,Acme,"Sings alto.\nAsk bo@example.org",* Home,ase@example.org ::: a2@example.org,a3@example.org\n' +
        'Jürgen,"Groß,",jr.,,,,* Work,jg@example.org,\n',
      'from Hitobito': iconv.encode(
        'Vorname;Nachname;Übername;Firmenname;Weitere E-Mail Privat;Haupt-E-Mail;Rollen\n' +
          'Åse;Østby;Ås;;a2@example.org;ase@example.org;Mitglied\nJürgen;Groß, jr.;;;;jg@example.org;Kassier\n',
        'iso-8859-1',
      ),
      'from Google Forms':
        '"Timestamp","Username","What is your name?","Voice"\n' +
        '"2030/01/05 9:15:02 AM CET","ase@example.org","Åse Østby","Alto;Soprano"\n"2030/01/05 9:20:00 AM CET","jg@example.org","Jürgen Groß, jr.","Bass"',
      'from Microsoft Forms, answered without signing in':
        'ID;Start time;Email;Name;Name2;Email address\n1;1/5/30 9:15;anonymous;;Åse Østby;ase@example.org\n2;1/5/30 9:20;anonymous;;Jürgen Groß, jr.;jg@example.org',
      'from Microsoft Forms in Norwegian':
        'ID;E-postadresse;Navn;Hva heter du?;Hvor når vi deg?\n1;anonym;;Åse Østby;ase@example.org\n2;anonym;;Jürgen Groß, jr.;jg@example.org',
      'from Gravity Forms':
        'Name (Prefix),Name (First),Name (Middle),Name (Last),Name (Suffix),Email\nMs.,Åse,,Østby,,ase@example.org\nMr.,Jürgen,,"Groß, jr.",,jg@example.org',
      'with the name of the household first':
        'family_name,last_name,first_name,email\nThe Østbys,Østby,Åse,ase@example.org\nThe Großes,"Groß, jr.",Jürgen,jg@example.org',
      'from Outlook':
        'Title,First Name,Middle Name,Last Name,E-mail Address,E-mail Type,E-mail Display Name,E-mail 2 Address\n' +
        'Ms.,Åse,,Østby,ase@example.org,SMTP,Åse (ase@example.org),a2@example.org\n,Jürgen,,"Groß, jr.",jg@example.org,SMTP,jg@example.org,',
      'from Spond, with guardians':
        'Navn;Foresatt 1 navn;Foresatt 1 e-post;E-post\nÅse Østby;Mor;mor@example.org;ase@example.org\nJürgen Groß, jr.;Far;far@example.org;jg@example.org',
      'with a parent’s columns first':
        'Name (parent);Email (parent);Name;Email\nMor;mor@example.org;Åse Østby;ase@example.org\nFar;far@example.org;Jürgen Groß, jr.;jg@example.org',
      ...Object.fromEntries(
        ['Primäre E-Mail-Adresse', 'Courriel', 'Mail (like you@example.org)', ''].map((title) => [
          `with the addresses under "${title}"`,
          CLEAN.replace('Email', title),
        ]),
      ),
      'with the same addresses twice': ROWS.map((row) => [row[0], ...row].join(';')).join('\n'),
      'with a separator left on an address': CLEAN.replace('ase@example.org', 'ase@example.org;'),
      'from Excel in German': iconv.encode(
        'Mitgliederliste;;;;\r\n;;;;\r\nNr.;Nachname;Vorname;Primäre E-Mail-Adresse;Beitrag\r\n1;Østby;Åse;ase@example.org;12,50 €\r\n2;Groß, jr.;Jürgen;jg@example.org;1.200,00 €\r\n;;;;\r\n',
        'windows-1252',
      ),
      'from Excel in Norwegian, on a Mac': iconv.encode(
        'Fornavn;Etternavn;Fødselsdato;E-postadresse\rÅse;Østby;17.05.1990;ase@example.org\rJürgen;Groß, jr.;;jg@example.org',
        'macintosh',
      ),
      'from Numbers, with the name of the table': `Table 1\r\n${separatedBy(';')};\r\n;`,
      'from LibreOffice, with every text quoted': ROWS.map((row) => `"${row.join('","')}",1`).join('\n'),
      'with a company’s name beside the person’s':
        'Name (company);First name;Last name;Email\nAcme;Åse;Østby;ase@example.org\nAcme;Jürgen;Groß, jr.;jg@example.org',
      gzipped: gzipSync(CLEAN),
    }),
  )('%s', async (_how, file) => expect(await people(file)).toEqual(BOTH));

  test('in a workbook, on a later sheet, below a title and beside an empty column', async () => {
    const offset = [['Members'], [], ...ROWS.map((row) => [null, ...row])];
    const file = await xlsx([['Notes'], [12]], offset, [['E-mail'], ['left@example.org']]);
    expect(await people(file)).toEqual(BOTH);
    expect(await read(file)).toMatchObject({
      entries: [{ line: 4 }, { line: 5 }],
      notes: [{ en: 'The sheet "List 2" has addresses too, and was not read.' }],
    });
  });

  test('with a dash for somebody who has no address, and a row of totals', async () => {
    expect(await people(`${CLEAN}–,Otto\nSumme: 3,`)).toEqual([...BOTH, 'NO_ADDRESS', 'NO_ADDRESS']);
  });

  test.each(['#N/A', '#NV', '#I/T', '#REF!', '#DIV/0!'])('with a formula that gave %s', async (error) => {
    expect(await people(`${CLEAN}${error},Otto\nbo@example.org,${error}`)).toEqual([
      ...BOTH,
      'NO_ADDRESS',
      'null <bo@example.org>',
    ]);
  });

  test('with several people at one address: one who has left gives way, and a ban does not', async () => {
    const file = (first) => `Email,Name,Status\na@example.org,Al,${first}\na@example.org,Bo,active\na@example.org,Cy,`;
    expect(await people(file('cancelled'))).toEqual(['REPEATED', 'Bo <a@example.org>', 'REPEATED']);
    expect(await people(file('banned'))).toEqual(['Al <a@example.org>', 'REPEATED', 'REPEATED']);
  });

  test('with a whole name that puts the first name last', async () => {
    expect(await people('Name;Vorname;E-Mail\nØstby, Åse;Åse;ase@example.org')).toEqual([
      'Østby, Åse <ase@example.org>',
    ]);
  });

  test('as bare addresses', async () => {
    expect(await people('a.example.org\nb@example.org')).toEqual(['INVALID', 'null <b@example.org>']);
    expect(await people('a@example.org\nb@example.org')).toEqual(['null <a@example.org>', 'null <b@example.org>']);
  });
});

test.each([
  ['windows-1252', ['José García', 'Tórshavn', 'ærlig åse', 'SØRENSEN', 'Siobhán O’Neill', 'Günther Weiß', 'Núñez']],
  ['macintosh', ['Åse Østby', 'Zoë Müller', 'Rüdiger', 'Özlem Ünal', 'Bjørn Sæther']],
  ['cp850', ['Jürgen Groß', 'Bjørn Sæther', 'Hélène Strauß', 'Käthe Schröder']],
])('a list of one name in %s is recognized', async (encoding, names) => {
  for (const name of names) {
    expect(await people(iconv.encode(`Email,Name\no@example.org,${name}`, encoding))).toEqual([
      `${name} <o@example.org>`,
    ]);
  }
});

test('a code page that is not Western must be named, and a guess is said to be one', async () => {
  for (const [encoding, name] of [
    ['windows-1251', 'Ольга Иванова'],
    ['windows-1250', 'Michał Wałęsa'],
  ]) {
    const file = iconv.encode(`Email,Name\no@example.org,${name}`, encoding);
    expect(await refusal(file)).toMatch(/^2: The file is neither Unicode/);
    expect(await people(file, encoding)).toEqual([`${name} <o@example.org>`]);
  }
  expect((await read(iconv.encode(CLEAN, 'cp850'))).notes[0].en).toContain('read as cp850');
  const mixed = Buffer.concat([Buffer.from(CLEAN), iconv.encode('b@example.org,Björn', 'latin1')]);
  expect(await refusal(mixed)).toMatch(/^4: The file is UTF-8, but this line is not/);
});

test('each row says what is wrong with it, at the line where it starts', async () => {
  const { entries, skippedColumns } = await read(
    [
      'Email,Name,Status,Notes',
      'a@example.org,a@example.org,pausiert,"two\nlines"',
      '',
      ',Nobody,,',
      'A@EXAMPLE.org,Again,,',
      'b@example,Typo,,',
      '"c@example.org, d@example.org",Two,,',
      'e@example.org,Eve,asleep,',
      'f@example.org,Doe, Fay,,spilt',
      'g@example.org,"Gil,,',
      'h@example.org,Hal",,',
    ].join('\n'),
  );
  expect(skippedColumns).toEqual(['Notes']);
  expect(entries[0]).toMatchObject({ name: null, status: 'PAUSED' });
  expect(entries.map(({ line, kind, problem }) => `${line} ${kind} ${problem?.en.slice(0, 28)}`)).toEqual([
    '2 PERSON undefined',
    '5 NO_ADDRESS The row has no address.',
    '6 REPEATED The address is on line 2 alr',
    '7 INVALID "b@example" is not an e-mail',
    '8 INVALID "c@example.org, d@example.or',
    '9 INVALID Unknown status "asleep". Exp',
    '10 INVALID The row has more cells than ',
    '11 INVALID A quotation mark is not clos',
  ]);
});

test('a file that is no member list is refused with the cause', async () => {
  expect(await refusal('')).toBe('-: The file is empty.');
  expect(await refusal('Name,Phone\nAda,1')).toMatch(/No column of addresses/);
  expect(await refusal(`${CLEAN}\nb@example.org,"Bo\nc@example.org,Cy`)).toMatch(/^5: A quotation mark/);
  expect(await refusal(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toMatch(/another format/);
  expect(await refusal(zipSync({ 'content.xml': strToU8('<a/>') }))).toMatch(/another format/);
  expect(await refusal((await xlsx(ROWS)).subarray(0, 900))).toMatch(/damaged/);
});

const choosing = (file, choices) => readRoster(Buffer.from(file), LIMITS, choices);
const namesIn = async (file, choices) =>
  (await choosing(file, choices)).entries.map(({ name, email }) => `${name} <${email}>`);

describe('a workbook', () => {
  const row = (cells, more = '') =>
    `<row${more}>${cells.map((cell) => (cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join('')}</row>`;
  /** Written by hand, with no `r` on a row or cell. A sheet without rows is a chart. */
  function workbook(...sheets) {
    const kind = ({ rows }) => (rows ? 'worksheet' : 'chartsheet');
    const parts = {
      'xl/workbook.xml': `<workbook><sheets>${sheets.map(({ name, state = 'visible' }, n) => `<sheet name="${name}" state="${state}" r:id="r${n}"/>`).join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map((sheet, n) => `<Relationship Id="r${n}" Type="x/${kind(sheet)}" Target="/xl/${kind(sheet)}s/${n}.xml"/>`).join('')}</Relationships>`,
      'xl/sharedStrings.xml':
        '<x:sst><x:si><x:r><x:t>&#197;se</x:t></x:r><x:r><x:t xml:space="preserve"> </x:t></x:r><x:r><x:t>_x000D_Østby</x:t></x:r><x:rPh><x:t>オーセ</x:t></x:rPh></x:si></x:sst>',
      ...Object.fromEntries(
        sheets.map((sheet, n) => [
          `xl/${kind(sheet)}s/${n}.xml`,
          `<sheet><sheetData>${(sheet.rows ?? []).map((cells) => (Array.isArray(cells) ? row(cells) : cells)).join('')}</sheetData></sheet>`,
        ]),
      ),
    };
    return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
  }
  const members = { name: 'Members', rows: ROWS };
  const former = { name: 'Former &amp; dead', rows: [ROWS[0], ['old@example.org', 'Old']] };
  const withFirst = (...cells) => [{ name: 'Members', rows: [ROWS[0], cells, ROWS[2]] }];

  test.each(
    Object.entries({
      'whose cells have no reference': [members],
      'with a chart on a sheet of its own': [{ name: 'Chart' }, members],
      'with a time in ISO form': withFirst(...ROWS[1], '<c t="d"><v>19:30:00</v></c>'),
      'with formatted text and a formula': withFirst(
        '<c t="str"><f>LOWER(Z1)</f><v>ase@example.org</v></c>',
        '<c t="s"><v>0</v></c>',
      ),
      'with former members on a hidden sheet': [
        { ...former, state: 'hidden' },
        { ...former, name: 'Older', state: 'veryHidden' },
        members,
      ],
      'with more receipts than a list may have rows': [
        { name: 'Receipts', rows: Array(200).fill(['Coffee', '3']) },
        members,
      ],
      'with the summary that Numbers puts first': [
        {
          name: 'Export Summary',
          rows: [
            ['Numbers Sheet Name', 'Numbers Table Name'],
            ['Members', 'Table 1'],
          ],
        },
        { name: 'Members', rows: [['Table 1'], ...ROWS] },
      ],
      'with a cover that says E-mail': [{ name: 'Cover', rows: [['Choir'], ['E-mail']] }, members],
      'with a cover that gives an address': [
        {
          name: 'Cover',
          rows: [
            ['Name', 'Choir'],
            ['E-mail', 'office@example.org'],
          ],
        },
        members,
      ],
      'with a cover that gives an address below E-mail': [
        { name: 'Cover', rows: [['E-mail'], ['office@example.org']] },
        members,
      ],
    }),
  )('%s gives its members', async (_how, sheets) => {
    const file = workbook(...sheets);
    expect(await people(file)).toEqual(BOTH);
    expect((await read(file)).layout.sheets.filter(({ taken }) => taken)).toMatchObject([{ name: 'Members' }]);
  });

  test('says which rows it hides', async () => {
    const { entries, notes } = await read(
      workbook({ name: 'Members', rows: [ROWS[0], ROWS[1], row(ROWS[2], ' r="7" hidden="1"')] }),
    );
    expect(entries.map(({ line }) => line)).toEqual([2, 7]);
    expect(notes).toMatchObject([{ en: 'Rows that the sheet hides were read too: 7.' }]);
  });

  test('asks between two lists, or before it takes a hidden one, and reads the one that is chosen', async () => {
    const both = workbook(former, members);
    expect(await refusal(both)).toBe('-: Choose the sheet that has the members: "Former & dead", "Members".');
    expect(await namesIn(both, { sheet: 'members' })).toEqual(BOTH);
    await expect(choosing(both, { sheet: 'Staff' })).rejects.toThrow('There is no sheet "Staff". The file has "Former');
    const hidden = workbook({ name: 'Cover', rows: [['Choir']] }, { ...members, state: 'hidden' });
    expect(await refusal(hidden)).toMatch(/Choose the sheet/);
    expect(await namesIn(hidden, { sheet: 'Members' })).toEqual(BOTH);
  });

  test('is like a zip of several lists', async () => {
    const file = zipSync({ 'unsubscribed.csv': strToU8('old@example.org'), 'subscribed.csv': strToU8(CLEAN) });
    expect(await refusal(file)).toMatch(/Choose the sheet.*"unsubscribed.csv", "subscribed.csv"/);
    expect(await namesIn(file, { sheet: 'subscribed.csv' })).toEqual(BOTH);
  });
});

describe('columns', () => {
  test.each([
    ['Email (work),Email (home)\nw@example.org,h@example.org', 'addresses: "Email (work)" (1), "Email (home)" (2)'],
    ['Email,Email address\nw@example.org,h@example.org', 'addresses: "Email" (1), "Email address" (2)'],
    ['Email,Guardian\n,mum@example.org', 'addresses: "Email" (1), "Guardian" (2)'],
    ['Email,Guardian\nkid.example.org,mum@example.org', 'addresses: "Email" (1), "Guardian" (2)'],
    ['w@example.org,h@example.org', 'addresses: 1, 2'],
    ['Name (parent),Name (child),Email\nMum,Kid,a@example.org', 'names: "Name (parent)" (1), "Name (child)" (2)'],
    ['Email,Status,Status\na@example.org,active,paused', 'statuses: "Status" (2), "Status" (3)'],
  ])('are asked for in %j', async (file, which) => {
    expect(await refusal(file)).toBe(`-: Choose the column that has the ${which}.`);
  });

  test('are chosen by title or number, or left out', async () => {
    const file = 'Wer;Privat;Büro;Status\nÅse;ase@example.org;office@example.org;paid';
    const { entries, layout } = await choosing(file, { columns: { email: 'PRIVAT', name: '1', status: '' } });
    expect(entries).toMatchObject([{ kind: 'PERSON', name: 'Åse', email: 'ase@example.org' }]);
    expect(layout.columns.map(({ fits, takenAs }) => `${fits}/${takenAs}`)).toEqual([
      '/name',
      'email/email',
      'email/null',
      'status/null',
    ]);
    await expect(choosing(file, { columns: { email: '9' } })).rejects.toThrow(
      'There is no column "9". The file has "Wer" (1)',
    );
    await expect(choosing(file, { columns: { email: '2', name: 'Privat' } })).rejects.toThrow('chosen for two things');
  });

  test('without a header lose no row, and a note says that no names were read', async () => {
    const file = 'Otto;\nÅse Østby;ase@example.org\nJürgen Groß, jr.;jg@example.org';
    expect((await read(file)).notes).toMatchObject([{ en: expect.stringContaining('No column was read as names') }]);
    expect(await namesIn(file, { columns: { name: '1' } })).toEqual(['Otto <null>', ...BOTH]);
  });

  test('have a note about addresses above their header', async () => {
    expect((await read(`first@example.org\n${CLEAN}`)).notes[0].en).toMatch(/above the headings.*not read: 1\.$/);
  });
});

describe('limits', () => {
  const list = (count) => [['Email'], ...Array.from({ length: count }, (_, n) => [`p${n}@example.org`])];

  async function tampered(path, change) {
    const parts = unzipSync(await xlsx(ROWS));
    return Buffer.from(zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) }));
  }
  const SHEET = 'xl/worksheets/sheet1.xml';

  test('of rows', async () => {
    for (const save of [(rows) => rows.join('\n'), xlsx]) {
      expect(await people(await save(list(20)))).toHaveLength(20);
      for (const count of [21, 150, 500]) expect(await refusal(await save(list(count)))).toMatch(/more than 20 rows/);
    }
  });

  test('of size, also of what a small file unpacks to, and where it lies about that', async () => {
    const padding = ' '.repeat(LIMITS.bytes);
    const bomb = await tampered(SHEET, (xml) => xml + padding);
    for (const file of [CLEAN + padding, gzipSync(CLEAN + padding), bomb]) {
      expect(await refusal(file)).toMatch(/larger than 1 MB/);
    }
    // In the archive's directory, an entry's size stands 22 bytes before its name.
    bomb.writeUInt32LE(2000, bomb.lastIndexOf(SHEET) - 22);
    expect(await refusal(bomb)).toMatch(/damaged/);
  });

  test('of size, where many cells share one long text', async () => {
    const file = await xlsx(Array(20).fill(Array(60).fill('a@'.repeat(500))));
    expect(file.length).toBeLessThan(20_000);
    expect(await refusal(file)).toMatch(/larger than 1 MB/);
  });

  test('of cells', async () => {
    expect(await refusal(`${CLEAN}${','.repeat(6000)}x`)).toMatch(/too many cells/);
  });

  test('of a workbook that is small but would take long to read', async () => {
    const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    expect(await refusal(await tampered(SHEET, (xml) => xml.replace('</sheetData>', corner)))).toMatch(/too far/);
    expect(await refusal(await tampered('xl/workbook.xml', (xml) => xml.replace(/<sheet .*?>/, '$&$&')))).toMatch(
      /damaged/,
    );
  });
});

test('no cell of a download is a formula, whichever separator a spreadsheet splits at', () => {
  const cells = ['=1+1', '+1', '-1', '@SUM(A1)', ' \t=1', '\r=1', '＝1', 'a;=1', 'a\n=1', 'a;"=1'];
  const text = csvRows([cells, ['Anne-Marie, "Annie"', 3, null]]);
  expect(text.split(/[,;\t\r\n]/).filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
  expect(parse(text, { relax_column_count: true })[1]).toEqual(['Anne-Marie, "Annie"', '3', '']);
});
