# The demo that `npm start` loads into a new database. Everybody and everything in it is made up.
users:
  - { id: root, name: Root Example, level: SUPERADMIN, email: root@example.org }
  - { id: olga, name: Olga Owner, email: olga@example.org }
  - { id: sam, name: Sam Staff, email: sam@example.org }
  - { id: mia, name: Mia Member, email: mia@example.org }
  - { id: ben, name: Ben Banned, email: ben@example.org }
  - { id: gus, name: Gus Guest, email: gus@example.org }
