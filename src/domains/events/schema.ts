import './duplicate-event.ts';
import './edit-event.ts';
import './event-status.ts';
import './event.ts';
import './invitation.ts';
import './series.ts';
