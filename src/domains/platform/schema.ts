import './edit-user.ts';
import './user-rights.ts';
import './user.ts';
import './viewer.ts';
