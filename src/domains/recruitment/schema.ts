import './application.ts';
import './apply.ts';
import './case-document.ts';
import './interview-room.ts';
import './interview.ts';
import './position.ts';
import './recruitment.ts';
import './venue.ts';
