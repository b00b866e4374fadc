import { getDoorlist } from '../lib/doorlist.js';
import { currentUser, PEOPLE, signIn } from '../lib/session.js';
import { Notes } from './notes.jsx';
import { Photos } from './photos.jsx';

async function choose(form) {
  'use server';
  await signIn(form.get('id'));
}

export default async function Page() {
  const user = await currentUser();
  const doorlist = await getDoorlist();
  const { data, errors } = await doorlist.execute('{ viewer { name } events { nodes { id name } } }', { as: user });
  if (errors) throw new Error(errors[0].message);
  const token = user && (await doorlist.token(user));
  return (
    <main>
      <h1>Events for {data.viewer?.name ?? 'everybody'}</h1>
      <ul>
        {data.events.nodes.map(({ id, name }) => (
          <li key={id}>
            {name}: <Notes event={id} token={token} />
          </li>
        ))}
      </ul>
      <Photos key={user} token={token} />
      <form action={choose}>
        {PEOPLE.map(({ id, name }) => (
          <button key={id} type="submit" name="id" value={id}>
            Sign in as {name}
          </button>
        ))}
      </form>
    </main>
  );
}
