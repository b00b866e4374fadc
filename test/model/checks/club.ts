export const model = `
enum ClaimState { DRAFT APPROVED }

type Studio @model(parent: "organization")
  @rule(permission: "studio:view", allow: "caller.activeMember")
  @rule(permission: "booking:create", allow: "caller.hasTier('Full')") {
  organization: Organization! @inherited
}

type Booking @model(parent: "studio")
  @rule(permission: "booking:view", allow: "self.person == caller")
  @check(name: "forwards", that: "self.endsAt > self.startsAt", field: "endsAt")
  @noOverlap(name: "free", from: "startsAt", to: "endsAt", when: "!self.cancelled") {
  studio: Studio! @inherited
  person: Profile! @inherited @creator
  startsAt: DateTime! @inherited
  endsAt: DateTime! @inherited
  cancelled: Boolean! @inherited @default(value: false)
}

type Shift @model(parent: "event")
  @rule(permission: "shift:view", allow: "caller.activeMember")
  @rule(permission: "signup:create", allow: "caller.activeMember")
  @rule(permission: "shift:lead", allow: "caller.attends(self.event) && self.free > 0 && self.startsAt > today")
  @check(name: "places", that: "size(self.signups) <= self.places", message: "This shift is full.")
  @check(name: "inside", that: "self.startsAt == null || self.startsAt >= self.event.startsAt") {
  event: Event! @inherited
  places: Int! @inherited @writable(requires: "shift:update")
  startsAt: DateTime @inherited @writable(requires: "shift:update")
  signups: [Signup!]! @inherited @inverse(of: "shift")
  free: Int! @inherited @computed(as: "self.places - size(self.signups)")
  upcoming: Boolean! @inherited @computed(as: "self.startsAt > now")
}

type Signup @model(parent: "shift") @rule(permission: "signup:view", allow: "self.person == caller") {
  shift: Shift! @inherited
  person: Profile! @inherited @creator @personal
}

type Budget @model(parent: "organization")
  @rule(permission: "budget:view", allow: "caller.activeMember")
  @rule(permission: "claim:create", allow: "caller.activeMember")
  @check(name: "covered", that: "self.spent <= self.limit")
  @check(name: "kept", that: "self.keeper != null || self.limit == 0") {
  organization: Organization! @inherited
  keeper: Gang @inherited
  limit: Decimal! @inherited
  claims: [Claim!]! @inherited @inverse(of: "budget")
  spent: Decimal! @permission(requires: "budget:update")
    @computed(as: "self.claims.filter(c, c.state == 'APPROVED').map(c, c.amount).sum()")
}

type Claim @model(parent: "budget")
  @rule(permission: "claim:view", allow: "caller.activeMember")
  @rule(permission: "claim:update", allow: "caller.activeMember")
  @rule(permission: "claim:approve_large")
  @onWrite(name: "large", when: "self.state == 'APPROVED' && old.state != 'APPROVED' && self.amount > 500",
    requires: "claim:approve_large")
  @onWrite(name: "fixed", when: "!creating && old.state == 'APPROVED' && self.amount != old.amount", field: "amount") {
  budget: Budget! @inherited
  amount: Decimal! @inherited
  state: ClaimState! @inherited @default(value: DRAFT)
}

extend type Event @check(name: "few", that: "self.shiftCount <= 2") {
  shifts: [Shift!]! @inherited @inverse(of: "event")
  shiftCount: Int! @inherited @computed(as: "self.shifts.size()")
}`;

/** A club whose members, but for the clerk, are on the tier Full. */
export const club = (members) => ({
  model,
  users: ['olga', 'clerk', ...members].map((id) => ({ id, name: id })),
  organizations: [{ id: 'club', owner: 'olga' }],
  membershipTiers: ['Full', 'Basic'].map((name) => ({ id: name.toLowerCase(), organization: 'club', name })),
  members: [
    { organization: 'club', user: 'clerk' },
    ...members.map((user) => ({ organization: 'club', user, tier: 'full' })),
  ],
  roles: [{ organization: 'club', name: 'Clerk', permissions: ['member:manage', 'member:view', 'member:invite'] }],
  grants: [{ user: 'clerk', role: 'Clerk', on: 'Organization:club' }],
  gangs: [{ id: 'board', organization: 'club' }],
  events: [
    { id: 'fair', organization: 'club', status: 'OPEN', visibility: 'PUBLIC', startsAt: '2099-05-17T08:00:00Z' },
  ],
  studios: [{ id: 'hall', organization: 'club' }],
  shifts: [
    { id: 'bar', event: 'fair', places: 1, startsAt: '2099-05-17T09:00:00Z' },
    { id: 'door', event: 'fair', places: 5 },
  ],
  budgets: [{ id: 'trips', organization: 'club', keeper: 'board', limit: '1000' }],
});

const at = (hour) => new Date(Date.UTC(2099, 4, 17, hour)).toISOString();
export const book = (from, to) =>
  `createBooking(studio: "Studio:hall", input: { startsAt: "${at(from)}", endsAt: "${at(to)}" }) { id }`;
export const signUp = (shift) => `createSignup(shift: "Shift:${shift}") { id }`;
export const claim = (amount, state = 'APPROVED') =>
  `createClaim(budget: "Budget:trips", input: { amount: "${amount}", state: ${state} }) { id }`;
