// A small club with a model that uses every kind of field. All of it is made up.

const organization = 'club';

const model = `
enum ClaimState { DRAFT SUBMITTED PAID }
enum Purpose { TRAVEL FOOD BOAT_PARTS }

"Money that somebody has laid out for the club."
type Claim
  @model(parent: "organization")
  @rule(permission: "claim:view", allow: "caller.member")
  @rule(permission: "claim:update", allow: "self.claimant == caller")
  @rule(permission: "claim:pay")
  @check(name: "forwards", that: "self.backAt == null || self.backAt > self.leftAt", field: "backAt", message: "You cannot be back before you left.")
  @check(name: "modest", that: "self.nights == null || self.nights < 30", field: "nights") {
  organization: Organization! @inherited
  title: String! @inherited
  claimant: Profile! @inherited @creator
  amount: Decimal @permission(requires: "claim:update")
  spentOn: Date @inherited
  leftAt: DateTime @inherited
  backAt: DateTime @inherited
  nights: Int @inherited
  purposes: [Purpose!]! @inherited
  tags: [String!]! @inherited
  fund: Fund @inherited
  receipt: File @inherited @accept(types: ["application/pdf", "image/*"])
  state: ClaimState! @inherited @default(value: DRAFT)
    @transition(from: DRAFT, to: SUBMITTED, requires: "claim:update")
    @transition(from: SUBMITTED, to: PAID, requires: "claim:pay")
  remarks: [Remark!]! @inherited @inverse(of: "claim")
  remarkCount: Int! @inherited @computed(as: "size(self.remarks)")
}

type Remark @model(parent: "claim") @rule(permission: "remark:view", allow: "caller.member") {
  claim: Claim! @inherited
  fund: Fund! @inherited
  text: String @inherited
}

type Fund @model(parent: "organization") {
  organization: Organization! @inherited
  name: String! @inherited
}

extend type Organization @rule(permission: "claim:create", allow: "caller.member")`;

export const FORMULA = '=HYPERLINK("http://example.org")';

export const smallClub = {
  model,
  users: [
    { id: 'olga', name: 'Olga Owner' },
    { id: 'mia', name: 'Mia Moss' },
    { id: 'ben', name: 'Ben Brook' },
    { id: 'tom', name: 'Tom Thorn' },
  ],
  organizations: [{ id: organization, name: 'Harbour Rowing Club', owner: 'olga', visibility: 'PUBLIC' }],
  members: ['mia', 'ben', 'tom'].map((user) => ({ organization, user })),
  gangs: [{ id: 'bar', organization, name: 'Bar gang' }],
  events: [{ id: 'regatta', organization, name: 'Spring Regatta', visibility: 'PUBLIC', status: 'OPEN' }],
  funds: [{ id: 'reserve', organization, name: 'Reserve' }],
  claims: [
    { id: 'taxi', title: 'Taxi', claimant: 'mia', amount: '120.5', state: 'SUBMITTED', leftAt: '2030-05-17T16:00:00Z' },
    { id: 'oars', title: FORMULA, claimant: 'ben', amount: '-900', state: 'SUBMITTED', fund: 'reserve' },
    { id: 'blank', title: ' ', claimant: 'ben', amount: '7' },
  ].map((claim) => ({ ...claim, organization })),
  remarks: [{ id: 'late', claim: 'oars', fund: 'reserve', text: 'Came late.' }],
};
