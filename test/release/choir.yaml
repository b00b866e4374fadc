# Rows for choir.graphql, and the people whom make.ts invites, bans and mails. Everybody here is made up.
users:
  - { id: ada, name: Ada Alto, email: ada@example.org }
  - { id: bo, name: Bo Bass, email: bo@example.org }
  - { id: cy, name: Cy Clerk, email: cy@example.org }
  - { id: jo, name: Jo Bücher, email: jo@bücher.example }
  - { id: li, name: Li Leser, email: li@bücher.example }
  - { id: nia, name: Nia Newman, email: nia@example.org }
  - { id: pat, name: Pat Passer }
  - { id: rex, name: Rex Rowdy, email: rex@example.org }
  - { id: sam, name: Sam Spammer, email: sam@bücher.example }
  - { id: vic, name: Vic Vanished, email: vic@bücher.example }
organizations:
  - { id: choir, name: Lanternwick Choir, owner: zoe, visibility: PUBLIC }
members:
  - { organization: choir, user: ada }
  - { organization: choir, user: bo }
  - { organization: choir, user: cy }
  - { organization: choir, user: li }
  - { organization: choir, user: rex, status: BANNED }
  - { organization: choir, user: vic, status: BANNED }
blacklist:
  - { organization: choir, email: sam@bücher.example }
events:
  - { id: gala, organization: choir, name: Gala, visibility: PUBLIC, status: OPEN }
rsvps:
  - { event: gala, user: ada, status: "YES" }
roles:
  - { organization: choir, name: Clerk, permissions: [webhook:view, webhook:manage] }
  - { organization: choir, name: Librarian, permissions: [folder:view, file:view] }
grants:
  - {
      user: cy,
      role: Clerk,
      on: "Organization:choir",
      startsAt: "2020-01-01T00:00:00Z",
      endsAt: "2120-01-01T00:00:00Z",
    }
  - { user: cy, role: Librarian, on: "Organization:choir", endsAt: "2021-01-01T00:00:00Z" }
  - { user: li, role: Librarian, on: "Organization:choir", startsAt: "2120-01-01T00:00:00Z" }
teams:
  - { id: singers, organization: choir, name: Singers, people: [bo], subteams: [altos] }
  - { id: altos, organization: choir, name: Altos, people: [ada, rex] }
folders:
  - { id: scores, organization: choir, name: Scores, teams: [singers] }
  - { id: bach, organization: choir, name: Bach, up: scores }
  - { id: motets, organization: choir, name: Motets, up: bach }
  - { id: solos, organization: choir, name: Solos, teams: [altos] }
  - { id: board, organization: choir, name: Board }
files:
  - id: jesu
    folder: motets
    author: ada
    name: Jesu, meine Freude
    date: AUTUMN
    size: 40
    price: 12.5
    due: "2030-05-17T18:00:00Z"
    extra: { voices: [S, S, A, T, B] }
    event: gala
  - { id: air, folder: bach, author: bo, name: Air, size: 2, price: 3, due: "2030-01-01T00:00:00Z", locked: true }
  - { id: elegie, folder: solos, author: ada, name: Élégie }
  - { id: minutes, folder: board, author: zoe, name: minutes, size: 7 }
webhooks:
  - { id: books, organization: choir, url: "https://books.example.org" }
