model: |
  type Photo @model(parent: "organization") @rule(permission: "photo:view", allow: "caller.member") {
    organization: Organization! @inherited
    picture: File! @inherited @accept(types: ["image/*"], maxBytes: 5000000)
  }
  extend type Organization @rule(permission: "photo:create", allow: "caller.member")
users:
  - { id: olga, name: Olga Owner }
  - { id: bea, name: Bea Baritone }
organizations:
  - { id: choir, name: Lanternwick Choir, owner: olga, visibility: PUBLIC }
members:
  - { organization: choir, user: bea }
events:
  - {
      id: gala,
      organization: choir,
      name: Winter Gala,
      visibility: PUBLIC,
      status: OPEN,
      notes: The soloist arrives at five.,
    }
  - { id: rehearsal, organization: choir, name: Dress Rehearsal, visibility: MEMBERS_ONLY, status: OPEN }
