import './built-in-role.ts';
import './edit-gang.ts';
import './edit-role.ts';
import './gang.ts';
import './grant-role.ts';
import './grant.ts';
import './move-section.ts';
import './role.ts';
