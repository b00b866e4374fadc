import { FrontPage } from './front/front-page.tsx';
import { finishSignIn } from './open-id.ts';
import { reloadOnSignInElsewhere } from './session.ts';
import { App } from './shell/app.tsx';
import { mount } from './shell/mount.tsx';

reloadOnSignInElsewhere();
// The front page shares this bundle, so that the console is already loaded when one goes on to it.
if (document.getElementById('doorlist-front')) mount('doorlist-front', <FrontPage />);
else void finishSignIn().then(() => mount('doorlist', <App />));
