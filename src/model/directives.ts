/**
 * What a model may use without declaring it. `check` reads the directives from here, and the package ships the same text
 * for editors.
 */
export const MODEL_DEFINITIONS = `"""Makes a type a table, with an API and four permissions: view, create, update and delete."""
directive @model(
  """The required field that says what a row belongs to: an Organization, Gang, Section or Event, or an own type."""
  parent: String!
  """Names the root list and the data file's collection. The default is the type's name, with a small first letter and an s."""
  plural: String
  """With RESTRICT, the parent and all above it but the organization cannot be deleted while there are such rows."""
  onParentDelete: OnParentDelete
) on OBJECT

"""Says who holds a permission on this type, or only names the permission so that roles can hold it."""
directive @rule(
  """Spelled resource:action, such as equipment:assign."""
  permission: String!
  """An expression for who holds it without a role, such as self.keeper == caller. Of several rules, any."""
  allow: String
  """An expression that binds whoever asks, the owner too. Of several rules, all."""
  only: String
  """Lets allow include callers who are not signed in."""
  anonymous: Boolean
  """Words for explanations, which continue "the user…", such as "is its keeper"."""
  description: String
  """The message of the error where only refuses a mutation."""
  message: String
) repeatable on OBJECT

"""Names an expression about rows of this type, for use in others: editor(self)."""
directive @tie(
  name: String!
  when: String!
  """Words for explanations, which continue "the user…"."""
  description: String
) repeatable on OBJECT

"""True of every row, whoever writes."""
directive @check(
  """A refusal has it as extensions.check."""
  name: String!
  """An expression with neither caller nor now, such as self.endsAt > self.startsAt."""
  that: String!
  """What a refusal says. The default is words made from the expression."""
  message: String
  """The field that a refusal names."""
  field: String
) repeatable on OBJECT

"""Among the rows of one parent, no two ranges overlap. A range includes its start and not its end."""
directive @noOverlap(
  """A refusal has it as extensions.check."""
  name: String!
  """The time, date or number at which a range starts. An empty one is open."""
  from: String!
  """The field at which it ends. An empty one is open."""
  to: String!
  """Only rows that have the same values in these fields can overlap."""
  per: [String!]
  """An expression for the rows that count. The default is all."""
  when: String
  """What a refusal says."""
  message: String
) repeatable on OBJECT

"""Makes some creates and updates need a further permission, or refuses them."""
directive @onWrite(
  """A refusal has it as extensions.check."""
  name: String!
  """An expression for those writes. It can also read old and creating."""
  when: String!
  """What they need. Without it, they are refused for everybody."""
  requires: String
  """What a refusal says. The default is words made from the expression."""
  message: String
  """The field that a refusal names."""
  field: String
) repeatable on OBJECT

"""An Int, Float, Decimal or Boolean that is worked out from all rows, seen or not."""
directive @computed(
  """An expression with no caller, such as size(self.signups)."""
  as: String!
) on FIELD_DEFINITION

"""Whoever sees the row reads this field."""
directive @inherited on FIELD_DEFINITION

"""Whoever sees the row and is signed in reads this field."""
directive @authenticated on FIELD_DEFINITION

"""Anyone who has the row reads this field, signed in or not."""
directive @public on FIELD_DEFINITION

"""Reading and writing this field needs a permission on the row, or on something that it belongs to."""
directive @permission(
  requires: String!
  """On a @resolved field: the ID! argument that names the permission's target."""
  on: String
) on FIELD_DEFINITION

"""The field gets its value from a resolver in your own code, which runs once the field's guard has passed."""
directive @resolved on FIELD_DEFINITION

"""A plain object that resolvers return. It is not stored, and its fields are @inherited."""
directive @result on OBJECT

"""Says who writes this field. A field that a rule reads needs this, unless it is the parent or the creator."""
directive @writable(
  """Needed on the row, in place of the type's update permission."""
  requires: String!
  """Also needed on each row that a write names, replaces, clears or removes."""
  ofValue: String
) on FIELD_DEFINITION

"""On a required enum field with a default, in place of @writable: a move that it can make. It makes no others."""
directive @transition(
  """One value, or a list of them."""
  from: Literal!
  to: Literal!
  """Needed on the row as it was, in place of the type's update permission."""
  requires: String!
) repeatable on FIELD_DEFINITION

"""On a Profile field: the row is about that person, and is deleted when they are erased."""
directive @personal on FIELD_DEFINITION

"""On a Profile! field: the caller who created the row."""
directive @creator on FIELD_DEFINITION

"""The field's value when an input or a data file leaves it out."""
directive @default(value: Literal!) on FIELD_DEFINITION

"""No two rows of one parent have the same value."""
directive @unique(
  """Other fields that must be the same too for two rows to clash. Empty values never do."""
  with: [String!]
) on FIELD_DEFINITION

"""On a File field: the uploads that it takes."""
directive @accept(
  """Such as "application/pdf" or "image/*". A file's type is told by its content."""
  types: [String!]
  maxBytes: Int
) on FIELD_DEFINITION

"""A list that is not stored: the rows of the other type whose field names this row."""
directive @inverse(
  """That field: a reference or a stored list."""
  of: String!
) on FIELD_DEFINITION

"""Keeps the data of the old name. It does nothing once that is gone."""
directive @renamed(from: String!) on OBJECT | FIELD_DEFINITION | ENUM | ENUM_VALUE

enum OnParentDelete {
  CASCADE
  RESTRICT
}

"""A value of the field's own type."""
scalar Literal

"""A time with its offset, such as 2030-05-17T18:00:00Z."""
scalar DateTime

"""A day, such as 2030-05-17, with no time and no zone."""
scalar Date

"""An exact number of up to 38 digits, such as "12.5"."""
scalar Decimal

"""Any JSON value."""
scalar JSON

"""An uploaded file. It is read as { name type size url }."""
scalar File

"""A person."""
type Profile {
  id: ID!
}

type Organization {
  id: ID!
}

type Gang {
  id: ID!
}

type Section {
  id: ID!
}

type Series {
  id: ID!
}

type Event {
  id: ID!
}

type Query {
  id: ID
}

type Mutation {
  id: ID
}
`;
