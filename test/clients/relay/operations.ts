import { graphql } from 'relay-runtime';

// Never run. Relay's compiler reads these, and the tests give the same text to the other clients.

graphql`query operationsEventsQuery { events { nodes { id name notes place } } }`;
graphql`query operationsAliasQuery { events { nodes { secret: notes place } } }`;
graphql`query operationsGalaQuery { node(id: "Event:gala") { ... on Node { id } ... on Event { notes } } }`;
graphql`query operationsUsersQuery { users { totalCount nodes { id name } } }`;
graphql`query operationsCountQuery { events { totalCount pageInfo { hasNextPage } } }`;
graphql`query operationsCursorQuery { events { pageInfo { endCursor } } }`;
graphql`query operationsViewerQuery { viewer { id name } }`;
graphql`query operationsUserQuery { node(id: "User:olga") { ... on User { id name createdAt } } }`;
graphql`query operationsOwnersQuery { organizations { nodes { id owner { id name } } } }`;
graphql`query operationsManyQuery { events(first: 100) { nodes { id notes other: notes place } } }`;
graphql`mutation operationsRenameMutation($name: String!) { updateViewer(input: { name: $name }) { id name } }`;
graphql`subscription operationsLobbySubscription { messageSent(room: "Room:lobby") { id text } }`;
graphql`subscription operationsLiveSubscription { live { events { nodes { id name notes } } users { totalCount } } }`;

graphql`query operationsSpreadQuery { events { nodes { ...operationsEvent } } }`;
graphql`fragment operationsEvent on Event { notes place }`;

graphql`query operationsMembershipsQuery { viewer { memberships { nodes { ...operationsMember } } } }`;
graphql`fragment operationsMember on Member @refetchable(queryName: "operationsRefetchQuery") { status }`;
graphql`query operationsEarlierQuery($before: String) {
  events(last: 2, before: $before) @connection(key: "operations_events") {
    edges { node { name notes } }
    pageInfo { hasPreviousPage startCursor }
  }
}`;

graphql`query operationsEquipmentQuery { equipment { nodes { id name colour cost } } }`;
graphql`query operationsTentQuery { nodes(ids: ["Equipment:tent"]) { ... on Node { id permissions } ... on Equipment { cost } } }`;
