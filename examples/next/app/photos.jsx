'use client';

import { createClient } from 'doorlist/sdk';
import { useEffect, useMemo, useState } from 'react';

const PHOTOS = '{ photos { nodes { id picture { name url } } } }';
const ADD_PHOTO = `mutation ($picture: ID!) {
  createPhoto(organization: "Organization:choir", input: { picture: $picture }) { id }
}`;

/** The photos that the visitor may see right now, through a live query. */
export function Photos({ token }) {
  const client = useMemo(() => createClient({ url: '/api/club/graphql', token }), [token]);
  const [photos, setPhotos] = useState();
  const [status, setStatus] = useState('');

  useEffect(() => {
    const leaving = new AbortController();
    async function follow() {
      for await (const { data } of client.watch(PHOTOS, {}, { signal: leaving.signal })) setPhotos(data.photos.nodes);
    }
    follow().catch((error) => leaving.signal.aborted || setStatus(error.message));
    return () => leaving.abort();
  }, [client]);

  async function add({ target }) {
    const [file] = target.files;
    if (!file) return;
    try {
      const onProgress = ({ sent, total }) => setStatus(`Sent ${sent} of ${total} bytes.`);
      const { id } = await client.upload(file, { onProgress });
      await client.request(ADD_PHOTO, { picture: id });
    } catch (error) {
      setStatus(error.message);
    }
    target.value = '';
  }

  return (
    <section>
      <h2>Photos</h2>
      {photos?.length === 0 && <p>No photos for you.</p>}
      {photos?.map(({ id, picture }) => (
        // biome-ignore lint/performance/noImgElement: next/image would cache the picture past the right to see it.
        <img key={id} src={picture.url} alt={picture.name} height={120} />
      ))}
      <p>
        <label>
          Add a photo <input type="file" accept="image/*" onChange={add} />
        </label>{' '}
        <output>{status}</output>
      </p>
    </section>
  );
}
