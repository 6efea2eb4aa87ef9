import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { unloaded } from '../../support/model.js';

it('stops a download at the size limit, and says so', async () => {
  const MEGABYTES_ON_OFFER = 200;
  let sent = 0;
  const server = createServer((_request, response) => {
    const send = () => (++sent > MEGABYTES_ON_OFFER ? response.end() : response.write(' '.repeat(2 ** 20)));
    response.on('drain', send);
    send();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close().closeAllConnections());

  const loading = unloaded().framework.loadUI(`http://127.0.0.1:${server.address().port}/ribbon.xml`);
  await expect(loading).rejects.toMatchObject({ diagnostics: [{ code: 'UR1001' }] });
  expect(sent).toBeLessThan(MEGABYTES_ON_OFFER / 2);
});
